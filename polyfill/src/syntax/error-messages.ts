/** The wording of JSX's errors, shared by the scanner and the reference parser. */
import type { Diagnostic } from "../text/errors.ts";

/** An element whose closing tag has not been read, or a part of a member name. */
export interface Named {
  name: string;
  start: number;
}

export const reasons = {
  htmlComment: "JSX has no HTML comments. Write {/* comment */} instead.",
  commentBeforeRoot:
    "{/* comment */} is valid only among children. Before an element, write /* comment */ without braces.",
  doctype:
    'JSX has no doctype. Write it as text before the page, or as {raw("<!doctype html>")} with native-jsx/html.',
  object: 'An object in JSX needs braces of its own: {{ name: "value" }}.',
  statement:
    "Braces in JSX hold an expression, not a statement. For if, write {a ? b : c} or {a && b}; for a loop, {list.map(...)}.",
  semicolon:
    "Braces in JSX hold an expression, not a statement. Remove this ; or add a } before it.",
  genericArrow: "If this is a generic arrow function, write <T,>(x) => x, in a .tsx file.",
  types: "This file holds TypeScript. Rename it to .tsx, or remove the types.",
  strayClosingTag: "This closing tag has no opening tag.",
  adjacent:
    "Adjacent JSX elements need a parent: wrap them in a fragment, <>...</>. To compare an element with <, put it in parentheses.",
  adjacentLines:
    "Adjacent JSX elements need a parent: wrap them in a fragment, <>...</>. If this line starts a new statement, add a semicolon (;) before it.",
  missingSemicolon:
    "A semicolon (;) is missing before this element. Without it, the < is read as less-than and continues the line before.",
  comma: "Braces in JSX hold one expression. To use the comma operator, add parentheses.",
  endInTag: "The file ends inside a tag. Add the missing >.",
  parameter: "An element cannot be the parameter of an arrow function.",
  unfinished: "The expression is unfinished before this }.",
  comparison: "In TSX, the comparison before this element needs parentheses: (a < b) > <c />.",
  emptyValue: "An attribute's braces need an expression.",
  bareValue: 'An attribute\'s value needs quotes or braces: name="text" or name={expression}.',
  shorthand: "Braces in a tag need a spread, {...object}, or a name, name={value}.",
  escape: "A JSX name cannot hold a Unicode escape. Write the character itself.",
  hyphenInMember: "A part of a member name cannot hold a hyphen.",
  moduleSyntax: "import, export and import.meta need a module, and this file is not one.",
  lessThanInText: 'Expected a tag name after <. For the character, write {"<"} or &lt;.',
};

const voidInHtml = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

function howToClose({ name }: Named): string {
  return voidInHtml.test(name)
    ? `JSX has no void elements: write <${name} />.`
    : `Close it with </${name}>.`;
}

export function unclosed(open: Named): Diagnostic {
  return { offset: open.start, reason: `<${open.name}> is never closed. ${howToClose(open)}` };
}

export function mismatched(offset: number, closingName: string, open: Named): Diagnostic {
  const reason = `Found </${closingName}>, but <${open.name}> is still open. ${howToClose(open)}`;
  return { offset, reason, openedAt: open.start };
}

export function unclosedBracket(offset: number, closer: string): Diagnostic {
  return { offset, reason: `This bracket is never closed. Add the missing ${closer}.` };
}

export function unclosedValue(offset: number, quote: string): Diagnostic {
  return { offset, reason: `This value has no closing ${quote}. Add the missing quote.` };
}

export function bareValue(source: string, offset: number): Diagnostic {
  return { offset, reason: offset < source.length ? reasons.bareValue : reasons.endInTag };
}

/** `>` or `}` in text is as often a sign of a missing closing tag. */
export function forbiddenInText(offset: number, character: string, open: Named): Diagnostic {
  const reference = character === ">" ? "&gt;" : "&#125;";
  const reason = `JSX text cannot hold ${character}. Write {"${character}"} or ${reference}. Or is <${open.name}> meant to end earlier? ${howToClose(open)}`;
  return { offset, reason, openedAt: open.start };
}

/** What a `<` at `offset` is, when it directly follows an element. */
export function lessThanAfterElement(source: string, offset: number): Diagnostic {
  if (source.startsWith("<!--", offset)) return { offset, reason: reasons.htmlComment };
  if (source.startsWith("</", offset)) return { offset, reason: reasons.strayClosingTag };
  return { offset, reason: reasons.adjacent };
}

const reservedWord =
  /^(?:break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|export|extends|false|finally|for|function|if|import|in|instanceof|new|null|return|super|switch|throw|true|try|typeof|var|void|while|with)$/;

/** The early errors of a member name that hold in every context. */
export function memberNameError(parts: [Named, ...Named[]]): Diagnostic | undefined {
  const hyphenated = parts.find((part) => part.name.includes("-"));
  if (hyphenated) return { offset: hyphenated.start, reason: reasons.hyphenInMember };
  const [first] = parts;
  if (!reservedWord.test(first.name)) return undefined;
  const reason = `A member name cannot start with the reserved word '${first.name}'.`;
  return { offset: first.start, reason };
}
