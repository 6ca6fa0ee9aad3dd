// sec-jsx-initializer: a method for each nonterminal.
import type { EngineParser } from "../hooks.ts";
import { EarlyErrors } from "./early-errors.ts";
import {
  type Goal,
  InputElementJSXChild,
  InputElementJSXTag,
  ordinaryGoal,
  syntaxError,
} from "./lexical-grammar.ts";
import type * as Node from "./nodes.ts";
import { JSXNameString } from "./tags.ts";

type NodeOfType<Type> = Extract<Node.AnyNode, { type: Type }>;
type ChildrenOf<Type> = Omit<NodeOfType<Type>, keyof Node.JSXText>;

/**
 * The parser reads a token as it accepts the one before. So each `#accept` names the goal symbol of
 * the context that follows it, and a nonterminal that ends a context takes that goal as `after`.
 */
export class JSXParser {
  readonly #parser: EngineParser;

  constructor(parser: EngineParser) {
    this.#parser = parser;
  }

  PrimaryExpression(): Node.JSXInitializer {
    return this.#JSXElementOrFragment(this.#openTag(), ordinaryGoal);
  }

  /** `start` is from `#openTag`, since it takes the token after `<` to tell a closing tag. */
  #JSXElementOrFragment(start: object, after: Goal): Node.JSXInitializer {
    if (this.#accept(">", InputElementJSXChild(""))) {
      const [JSXChildren] = this.#JSXChildren(InputElementJSXChild(""));
      this.#expect(">", after);
      return this.#finish(start, "JSXFragment", { JSXChildren });
    }
    const tag = { JSXElementName: this.#JSXElementName(), JSXAttributes: this.#JSXAttributes() };
    if (this.#accept("/", InputElementJSXTag)) {
      this.#expect(">", after);
      return this.#finish(start, "JSXSelfClosingElement", tag);
    }
    const childGoal = InputElementJSXChild(JSXNameString(tag.JSXElementName));
    this.#expect(">", childGoal);
    const JSXOpeningElement = this.#finish(start, "JSXOpeningElement", tag);
    const [JSXChildren, closingStart] = this.#JSXChildren(childGoal);
    return this.#finish(this.#parser.startNode(start), "JSXElement", {
      JSXOpeningElement,
      JSXChildren,
      JSXClosingElement: this.#JSXClosingElement(closingStart, after),
    });
  }

  #JSXClosingElement(start: object, after: Goal): Node.JSXClosingElement {
    const JSXElementName = this.#JSXElementName();
    this.#expect(">", after);
    return this.#finish(start, "JSXClosingElement", { JSXElementName });
  }

  #JSXElementName(): Node.JSXElementName {
    const name = this.#JSXAttributeName();
    if (name.type === "JSXNamespacedName" || !this.#at(".")) return name;
    const start = this.#parser.startNode(name);
    return this.#JSXMemberExpression(this.#finish(start, "JSXMemberBase", { JSXIdentifier: name }));
  }

  #JSXMemberExpression(base: Node.JSXMemberExpression["base"]): Node.JSXMemberExpression {
    this.#expect(".", InputElementJSXTag);
    const member = this.#finish(this.#parser.startNode(base), "JSXMemberExpression", {
      base,
      JSXIdentifier: this.#token("JSXIdentifier", InputElementJSXTag),
    });
    return this.#at(".") ? this.#JSXMemberExpression(member) : member;
  }

  #JSXAttributes(): Node.JSXAttribute[] {
    const attributes: Node.JSXAttribute[] = [];
    while (this.#at("JSXIdentifier") || this.#at("{")) attributes.push(this.#JSXAttribute());
    return attributes;
  }

  #JSXAttribute(): Node.JSXAttribute {
    const start = this.#parser.startNode();
    if (this.#accept("{", ordinaryGoal)) {
      this.#expect("...", ordinaryGoal);
      const AssignmentExpression = this.#AssignmentExpression();
      this.#expect("}", InputElementJSXTag);
      return this.#finish(start, "JSXAttribute : { ... }", { AssignmentExpression });
    }
    const JSXAttributeName = this.#JSXAttributeName();
    if (!this.#accept("=", InputElementJSXTag)) {
      return this.#finish(start, "JSXAttribute : name", { JSXAttributeName });
    }
    return this.#finish(start, "JSXAttribute : name = value", {
      JSXAttributeName,
      JSXAttributeValue: this.#JSXAttributeValue(),
    });
  }

  #JSXAttributeName(): Node.JSXAttributeName {
    const first = this.#token("JSXIdentifier", InputElementJSXTag);
    if (!this.#accept(":", InputElementJSXTag)) return first;
    const second = this.#token("JSXIdentifier", InputElementJSXTag);
    return this.#finish(this.#parser.startNode(first), "JSXNamespacedName", { first, second });
  }

  #JSXAttributeValue(): Node.JSXAttributeValue {
    if (this.#at("<")) return this.#JSXElementOrFragment(this.#openTag(), InputElementJSXTag);
    const start = this.#parser.startNode();
    if (this.#accept("{", ordinaryGoal)) return this.#bracedExpression(start, InputElementJSXTag);
    return this.#token("JSXString", InputElementJSXTag);
  }

  /** Reads on past the `<` and `/` that end the children, and gives the start of that tag too. */
  #JSXChildren(childGoal: Goal): [children: Node.JSXChild[], closingStart: object] {
    const children: Node.JSXChild[] = [];
    for (;;) {
      while (!this.#at("<")) children.push(this.#textOrBraces(childGoal));
      const start = this.#openTag();
      if (this.#accept("/", InputElementJSXTag)) return [children, start];
      children.push(this.#JSXElementOrFragment(start, childGoal));
    }
  }

  #textOrBraces(childGoal: Goal): Node.JSXChild {
    const start = this.#parser.startNode();
    if (!this.#accept("{", ordinaryGoal)) return this.#token("JSXText", childGoal);
    if (this.#accept("}", childGoal)) return this.#finish(start, "{ }", {});
    if (!this.#at("...")) return this.#bracedExpression(start, childGoal);
    const SpreadElement = this.#SpreadElement();
    this.#expect("}", childGoal);
    return this.#finish(start, "{ SpreadElement }", { SpreadElement });
  }

  #bracedExpression(start: object, after: Goal): Node.BracedExpression {
    const AssignmentExpression = this.#AssignmentExpression();
    this.#expect("}", after);
    return this.#finish(start, "{ AssignmentExpression }", { AssignmentExpression });
  }

  #SpreadElement(): Node.SpreadElement {
    const start = this.#parser.startNode();
    this.#expect("...", ordinaryGoal);
    const AssignmentExpression = this.#AssignmentExpression();
    return this.#finish(start, "SpreadElement", { AssignmentExpression });
  }

  /** AssignmentExpression[+In, ?Yield, ?Await] */
  #AssignmentExpression(): Node.AssignmentExpression {
    const { scope } = this.#parser;
    // A pattern around the element must not excuse `{ a = 1 }` in it. This kind of entry stops that.
    scope.pushAssignmentInfo("for");
    const expression = scope.with({ in: true }, () => this.#parser.parseAssignmentExpression());
    scope.popAssignmentInfo();
    return expression;
  }

  #openTag(): object {
    const start = this.#parser.startNode();
    this.#expect("<", InputElementJSXTag);
    return start;
  }

  #token<Type extends "JSXIdentifier" | "JSXString" | "JSXText">(type: Type, after: Goal) {
    const start = this.#parser.startNode();
    this.#expect(type, after);
    return this.#parser.finishNode(start, type) as NodeOfType<Type>;
  }

  #finish<Type extends Node.AnyNode["type"]>(
    start: object,
    type: Type,
    children: ChildrenOf<Type>,
  ) {
    const node = this.#parser.finishNode(Object.assign(start, children), type) as NodeOfType<Type>;
    EarlyErrors(this.#parser, node);
    return node;
  }

  #at(terminal: string): boolean {
    const { type, startIndex, endIndex } = this.#parser.peekToken;
    if (typeof type === "string") return type === terminal;
    return this.#parser.source.slice(startIndex, endIndex) === terminal;
  }

  #accept(terminal: string, after: Goal): boolean {
    if (!this.#at(terminal)) return false;
    this.#parser.currentToken = this.#parser.peekToken;
    this.#parser.peekToken = after(this.#parser);
    return true;
  }

  #expect(terminal: string, after: Goal): void {
    if (this.#accept(terminal, after)) return;
    syntaxError(this.#parser, `Expected \`${terminal}\``, this.#parser.peekToken);
  }
}
