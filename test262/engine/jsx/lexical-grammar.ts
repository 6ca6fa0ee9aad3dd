// sec-jsx-lexical-grammar and sec-html-like-comments
import { Throw } from "@engine262/engine262";
import type { EngineParser, InputElement } from "../hooks.ts";

const JSXIdentifier = /[\p{ID_Start}$_](?:[\p{ID_Continue}$-]|\u200c|\u200d)*/uy;
const JSXPunctuator = /[<>/=:.{]/y;
const JSXString = /"[^"]*"|'[^']*'/y;
const JSXText = /[^{}<>]+/y;
const LineTerminatorSequence = /\r\n|[\n\r\u2028\u2029]/g;

/** Reads the token after the one at hand. */
export type Goal = (parser: EngineParser) => InputElement;

export function syntaxError(parser: EngineParser, message: string, place: object): never {
  return parser.raise(Throw.SyntaxError("$1", message), place);
}

function here({ position, line, columnOffset }: EngineParser): Omit<InputElement, "type"> {
  return { startIndex: position, endIndex: position, line, column: position - columnOffset + 1 };
}

/** A token without a `symbol` matches the terminal symbol that has its text. */
function read(parser: EngineParser, pattern: RegExp, symbol?: string): InputElement | undefined {
  const start = here(parser);
  pattern.lastIndex = start.startIndex;
  const match = pattern.exec(parser.source);
  if (!match) return undefined;
  for (const { index, 0: lineBreak } of match[0].matchAll(LineTerminatorSequence)) {
    parser.line += 1;
    parser.columnOffset = start.startIndex + index + lineBreak.length;
  }
  parser.position = pattern.lastIndex;
  return { ...start, endIndex: parser.position, type: symbol ?? match[0] };
}

function noInputElement(parser: EngineParser, where: string): never {
  const [character] = parser.source.slice(parser.position, parser.position + 2);
  if (/^["']/.test(`${character}`))
    syntaxError(parser, "A quoted value is never closed", here(parser));
  const found = character ? `Unexpected \`${character}\`` : "Unexpected end of input";
  return syntaxError(parser, `${found} ${where}`, here(parser));
}

export function InputElementJSXTag(parser: EngineParser): InputElement {
  // WhiteSpace, LineTerminator and JSXComment
  parser.skipSpace();
  return (
    read(parser, JSXIdentifier, "JSXIdentifier") ??
    read(parser, JSXString, "JSXString") ??
    read(parser, JSXPunctuator) ??
    noInputElement(parser, "in a JSX tag")
  );
}

/** The name of the open element, "" for a fragment, serves only the message of an error. */
export function InputElementJSXChild(openName: string): Goal {
  return (parser) =>
    read(parser, JSXText, "JSXText") ??
    read(parser, /[<{]/y) ??
    noInputElement(parser, `among JSX children: \`<${openName}>\` is still open`);
}

export function ordinaryGoal(parser: EngineParser): InputElement {
  parser.next();
  return parser.peekToken;
}

/** Annex B's comments, which the engine lacks. It calls this only where an ordinary goal is in use. */
export function skipHTMLLikeComments(parser: EngineParser): void {
  if (parser.scope.isModule()) return;
  for (parser.skipSpace(); startsHTMLLikeComment(parser); parser.skipSpace()) {
    parser.skipLineComment();
  }
}

function startsHTMLLikeComment(parser: EngineParser): boolean {
  const { source, position, lineTerminatorBeforeNextToken, peekToken } = parser;
  if (source.startsWith("-->", position)) return lineTerminatorBeforeNextToken || !peekToken;
  return source.startsWith("<!--", position);
}
