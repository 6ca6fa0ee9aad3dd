// sec-jsx-early-errors, sec-jsx-statement-early-errors and sec-static-semantics-containsarguments
import { isReservedWord, type ParseNode } from "@engine262/engine262";
import type { EngineParser, InputElement } from "../hooks.ts";
import { syntaxError } from "./lexical-grammar.ts";
import type { AnyNode, JSXIdentifier, JSXMemberBase } from "./nodes.ts";
import { JSXNameString } from "./tags.ts";

const strictReservedWords =
  "implements interface let package private protected public static yield".split(" ");

/** Checked at the `<`, because a second element would fail as an operand with a worse message. */
export function rejectJSXBeforeLessThan(parser: EngineParser, left: AnyNode): void {
  if (endsWithJSX(left)) {
    const advice = "wrap adjacent elements in a fragment, or an operand in parentheses";
    syntaxError(parser, `\`<\` cannot follow JSX: ${advice}`, parser.peekToken);
  }
}

function endsWithJSX(node: AnyNode): boolean {
  if (["JSXSelfClosingElement", "JSXElement", "JSXFragment"].includes(node.type)) return true;
  const isLastChild = (child?: Partial<AnyNode>): boolean =>
    child?.location?.endIndex === node.location.endIndex;
  return Object.values(node).filter(isLastChild).some(endsWithJSX);
}

/** The parser calls this with the first token of an ExpressionStatement that begins with JSX. */
export function rejectJSXStatementInScript(parser: EngineParser, first: InputElement): void {
  const { scope } = parser;
  const isGlobalCode = !scope.isModule() && !scope.hasReturn() && !scope.inClassStaticBlock();
  if (isGlobalCode && !parser.isEvalCode) {
    syntaxError(parser, "A statement of a script cannot begin with JSX: add parentheses", first);
  }
}

/** The parser calls this with each node that it finishes, while its context is still at hand. */
export function EarlyErrors(parser: EngineParser, node: AnyNode): void {
  switch (node.type) {
    case "JSXElement": {
      const name = JSXNameString(node.JSXOpeningElement);
      if (name !== JSXNameString(node.JSXClosingElement)) {
        syntaxError(parser, `Expected \`</${name}>\``, node.JSXClosingElement);
      }
      return;
    }
    case "JSXMemberExpression":
      rejectHyphen(parser, node.JSXIdentifier);
      return;
    case "JSXMemberBase":
      rejectHyphen(parser, node.JSXIdentifier);
      rejectRestrictedName(parser, node);
  }
}

function rejectHyphen(parser: EngineParser, identifier: JSXIdentifier): void {
  if (JSXNameString(identifier).includes("-")) {
    syntaxError(parser, "A member name cannot hold `-`", identifier);
  }
}

function rejectRestrictedName(parser: EngineParser, node: JSXMemberBase): void {
  const { scope } = parser;
  const name = JSXNameString(node.JSXIdentifier);
  const reject = (where: string): never =>
    syntaxError(parser, `A member name cannot start with \`${name}\`${where}`, node);
  if (isReservedWord(name) && !["this", "yield", "await"].includes(name)) reject("");
  if (node.strict && strictReservedWords.includes(name)) reject(" in strict mode code");
  if (scope.hasYield() && name === "yield") reject(" in a generator");
  if (scope.hasAwait() && name === "await") reject(" where it is an operator");
  if (scope.isModule() && name === "await") reject(" in a module");

  // The engine checks these two in passing, not on the enclosing node. A list of arguments gets its
  // [Await] parameter only when `=>` shows that it covers the head of an async arrow function.
  if (scope.inClassStaticBlock() && ContainsArguments(node)) reject(" in a static block");
  if (name === "await") {
    const head = scope.arrowInfoStack.findLast((info) => info?.isAsync !== false);
    head?.awaitIdentifiers.push(node as object as ParseNode);
  }
}

export function ContainsArguments(node: JSXMemberBase): boolean {
  if (JSXNameString(node.JSXIdentifier) === "arguments") return true;
  return false;
}
