import type { Parser } from "acorn";
import acornJsx from "acorn-jsx";
import type { Diagnostic } from "../../text/errors.ts";
import * as messages from "../error-messages.ts";
import { maxNesting, nestedTooDeeply } from "../limits.ts";
import type { Span } from "../nodes.ts";
import type { Draft, InternalParser, InternalParserClass, Location } from "./acorn-internals.ts";
import { withJsxTokens } from "./tokenizer.ts";

const { reasons } = messages;
const staticBlockScope = 256;

export interface JsxParser extends InternalParser {
  /** Parses an element or fragment that stands as an expression. */
  jsx_parseLiteral(): Span;
}

/** Corrects acorn-jsx's syntactic grammar to the spec's, and adds the early errors. */
export function withJsxGrammar(Base: InternalParserClass): InternalParserClass<JsxParser> {
  const tt = Base.acorn.tokTypes;
  const { jsxText, jsxTagStart } = Base.acornJsx.tokTypes;

  return class extends Base {
    jsx_depth = 0;

    jsx_raise({ offset, reason, openedAt }: Diagnostic): never {
      try {
        this.raise(offset, reason);
      } catch (error) {
        throw Object.assign(error as Error, { openedAt });
      }
    }

    jsx_atLessThan(): boolean {
      return this.type === tt.relational && this.value === "<";
    }

    jsx_atSlash(): boolean {
      return this.type === tt.slash || (this.type === tt.assign && this.value === "/=");
    }

    // Only the parser knows where an operand starts, so it is here that `<` becomes a tag, and `/=`
    // a regular expression. acorn does as much for `/`.
    override parseExprAtomDefault(): Span {
      if (this.jsx_atSlash()) {
        this.pos = this.start + 1;
        this.readRegexp();
        return this.parseExprAtom();
      }
      return this.jsx_atLessThan() ? this.jsx_parseLiteral() : super.parseExprAtomDefault();
    }

    jsx_parseLiteral(): Span {
      this.finishToken(jsxTagStart);
      const literal = this.jsx_parseElement();
      if (this.jsx_atLessThan()) {
        this.jsx_raise(messages.lessThanAfterElement(this.input, this.start));
      }
      return literal;
    }

    // acorn takes `yield <` and `yield /` for a yield without an operand.
    override parseYield(forInit: unknown): Draft {
      const node = super.parseYield(forInit);
      const hasOperand =
        (this.jsx_atLessThan() || this.jsx_atSlash()) && !this.canInsertSemicolon();
      if (node.argument || !hasOperand) return node;
      node.argument = this.parseMaybeAssign(forInit);
      return this.finishNode(node, "YieldExpression");
    }

    jsx_parseElementAt(start: number, startLoc: Location): Span {
      if (this.type === tt.slash) this.raise(start, reasons.strayClosingTag);
      if (++this.jsx_depth > maxNesting) this.jsx_raise(nestedTooDeeply(start));
      const node = this.startNodeAt(start, startLoc);
      const opening = this.jsx_parseOpeningElementAt(start, startLoc);
      const children: Span[] = [];
      const closing = opening.selfClosing
        ? null
        : this.jsx_parseChildren(children, { name: JSXNameString(opening.name), start });
      this.jsx_depth--;
      if (opening.name) {
        node.openingElement = opening;
        node.closingElement = closing;
      } else {
        node.openingFragment = opening;
        node.closingFragment = closing;
      }
      node.children = children;
      return this.finishNode(node, opening.name ? "JSXElement" : "JSXFragment");
    }

    /** Fills `children` and returns the closing tag. */
    jsx_parseChildren(children: Span[], open: messages.Named): Span {
      for (;;) {
        const { type, start, startLoc } = this;
        if (type === jsxText) {
          children.push(this.jsx_parseText());
        } else if (type === tt.braceL) {
          children.push(this.jsx_parseBraces(true));
        } else if (type === jsxTagStart) {
          this.next();
          if (this.eat(tt.slash)) return this.jsx_parseMatchingTag(start, startLoc, open);
          children.push(this.jsx_parseElementAt(start, startLoc));
        } else if (type === tt.eof) {
          this.jsx_raise(messages.unclosed(open));
        } else {
          this.jsx_raise(messages.forbiddenInText(start, String(this.value), open));
        }
      }
    }

    // acorn-jsx reads text as a literal, so that text which ends in `n` gets a `bigint` field.
    override jsx_parseText(): Span {
      const node = this.startNode();
      node.value = this.value;
      node.raw = this.input.slice(this.start, this.end);
      this.next();
      return this.finishNode(node, "JSXText");
    }

    jsx_parseMatchingTag(start: number, startLoc: Location, open: messages.Named): Span {
      const closing = this.jsx_parseClosingElementAt(start, startLoc);
      const name = JSXNameString(closing.name);
      if (name !== open.name) this.jsx_raise(messages.mismatched(start, name, open));
      return closing;
    }

    override jsx_parseElementName(): JSXName | "" {
      const name = super.jsx_parseElementName();
      if (name === "" || name.type !== "JSXMemberExpression") return name;
      const parts = memberParts(name);
      const diagnostic = messages.memberNameError(parts);
      if (diagnostic) this.jsx_raise(diagnostic);
      const [first] = parts;
      if (first.name !== "this") this.checkUnreserved(first);
      // acorn overlooks this one inside an arrow function.
      if (first.name === "arguments" && this.currentThisScope().flags & staticBlockScope) {
        this.raise(first.start, "Cannot use 'arguments' in a class static block");
      }
      // As parseIdent does: this may yet turn out to be a parameter of an async arrow function.
      if (first.name === "await") this.awaitIdentPos ||= first.start;
      return name;
    }

    override jsx_parseAttribute(): Span {
      if (this.type === tt.eof) this.raise(this.start, reasons.endInTag);
      if (this.type !== tt.braceL) return super.jsx_parseAttribute();
      const node = this.startNode();
      const depth = this.jsx_enterBraces();
      if (!this.eat(tt.ellipsis)) this.raise(this.start, reasons.shorthand);
      node.argument = this.parseMaybeAssign();
      this.jsx_leaveBraces(depth);
      return this.finishNode(node, "JSXSpreadAttribute");
    }

    override jsx_parseAttributeValue(): Span {
      if (this.type === tt.string) return this.parseExprAtom();
      if (this.type === jsxTagStart) return this.jsx_parseElement();
      if (this.type !== tt.braceL) this.raise(this.start, reasons.bareValue);
      return this.jsx_parseBraces(false);
    }

    jsx_parseBraces(isChild: boolean): Span {
      const node = this.startNode();
      const depth = this.jsx_enterBraces();
      const isSpread = isChild && this.eat(tt.ellipsis);
      const isEmpty = !isSpread && this.type === tt.braceR;
      if (isEmpty && !isChild) this.raise(node.start, reasons.emptyValue);
      node.expression = isEmpty ? this.jsx_parseEmptyExpression() : this.parseMaybeAssign();
      this.jsx_leaveBraces(depth);
      return this.finishNode(node, isSpread ? "JSXSpreadChild" : "JSXExpressionContainer");
    }

    jsx_enterBraces(): number {
      const depth = this.context.length - 1;
      this.next();
      return depth;
    }

    jsx_leaveBraces(depth: number): void {
      if (this.type === tt.comma) this.raise(this.start, reasons.comma);
      if (this.type !== tt.braceR) this.raise(this.start, "Unexpected token. Expected } here.");
      // acorn's guesses can leave contexts behind, which would hide the tag or text around us.
      while (this.context.length > depth) this.context.pop();
      this.next();
    }
  };
}

/** For `Parser.extend(acornPlugin)`. It includes acorn-jsx. */
export function acornPlugin(Base: typeof Parser): typeof Parser {
  const internal = (parser: typeof Parser): InternalParserClass => parser as never;
  const Plain = internal(Base);
  const Jsx = withJsxGrammar(withJsxTokens(internal(acornJsx()(Base)), Plain));
  // acorn-jsx's version is never needed here, and would cost stack at every level of nesting.
  Jsx.prototype.parseExprAtom = Plain.prototype.parseExprAtom;
  return Jsx as never;
}

export interface JSXIdentifier extends Span {
  type: "JSXIdentifier";
  name: string;
}

interface JSXMemberExpression {
  type: "JSXMemberExpression";
  object: JSXIdentifier | JSXMemberExpression;
  property: JSXIdentifier;
}

export type JSXName =
  | JSXIdentifier
  | JSXMemberExpression
  | { type: "JSXNamespacedName"; namespace: JSXIdentifier; name: JSXIdentifier };

/** The parts of `a.b.c`, from the left. */
export function memberParts(name: JSXMemberExpression): [JSXIdentifier, ...JSXIdentifier[]] {
  const properties: JSXIdentifier[] = [];
  let object: JSXMemberExpression["object"] = name;
  for (; object.type === "JSXMemberExpression"; object = object.object) {
    properties.push(object.property);
  }
  return [object, ...properties.reverse()];
}

/** A name without the whitespace and comments between its tokens. A fragment has the name "". */
export function JSXNameString(name: JSXName | undefined): string {
  if (!name) return "";
  if (name.type === "JSXIdentifier") return name.name;
  if (name.type === "JSXNamespacedName") return `${name.namespace.name}:${name.name.name}`;
  return memberParts(name)
    .map((part) => part.name)
    .join(".");
}
