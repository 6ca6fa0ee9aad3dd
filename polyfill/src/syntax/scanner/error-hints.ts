/** Names the mistake that most likely led to what the scanner found. */
import type { Diagnostic } from "../../text/errors.ts";
import { reasons, unclosedValue } from "../error-messages.ts";
import type { JSXLiteral } from "../nodes.ts";
import { matchEnd, triviaEnd } from "./characters.ts";
import { mayBeTypeParameters } from "./type-syntax.ts";

const missingTagEnd = "If the tag ends before this, add the missing >.";

/** A value that lacks its closing quote runs on to the next one. */
const ranOn = /[>\n]|=["']$/;

/** `opening` is what has been read of an opening tag. */
export function errorInTag(
  source: string,
  offset: number,
  tagStart: number,
  opening?: JSXLiteral,
): Diagnostic {
  for (const attribute of opening?.attributes.toReversed() ?? []) {
    const value = attribute.type === "JSXAttribute" ? attribute.value : undefined;
    if (value?.type !== "JSXString") continue;
    // What follows a quote that was meant to open a value is joined to it.
    const isJoined = !/[\s<]/.test(source.charAt(value.end));
    const raw = source.slice(value.start, value.end);
    if (isJoined && ranOn.test(raw)) return unclosedValue(value.start, raw.charAt(0));
  }
  // In TSX, a child that follows the name of an open tag reads as type arguments.
  const { typeArguments, nameEnd } = opening ?? {};
  const at = typeArguments && typeArguments.start !== nameEnd ? typeArguments.start : offset;
  if (at >= source.length) return { offset: at, reason: reasons.endInTag };
  if (source.startsWith("\\u", at)) return { offset: at, reason: reasons.escape };
  if (source.startsWith("<!--", tagStart)) return { offset: tagStart, reason: reasons.htmlComment };
  if (matchEnd(/<!doctype/iy, source, tagStart) > 0) {
    return { offset: tagStart, reason: reasons.doctype };
  }
  if (source[tagStart] === "<" && at === triviaEnd(source, tagStart + 1)) {
    return { offset: at, reason: reasons.lessThanInText };
  }
  const character = String.fromCodePoint(source.codePointAt(at) ?? 0);
  const hint = character === "<" ? ` For the character < in text, write {"<"} or &lt;.` : "";
  const reason = `Unexpected ${JSON.stringify(character)} in a tag. ${missingTagEnd}${hint}`;
  return { offset: at, reason };
}

const noExpression =
  /(?:(?:if|for|while|switch|do|try|return|throw|const|var)(?![\w$\\\x80-\uffff])|[\w$]+\s*:|"[\w-]+"\s*:|'[\w-]+'\s*:|\.\.\.)/y;

/** What stands at the start of braces, if it cannot start an expression. */
export function errorInBraces(source: string, offset: number): Diagnostic | undefined {
  if (matchEnd(noExpression, source, offset) < 0) return undefined;
  const isObject = source[offset] === "." || source[noExpression.lastIndex - 1] === ":";
  return { offset, reason: isObject ? reasons.object : reasons.statement };
}

/** `<T>(x) => x` is an element whose text holds a `>`. */
export function withArrowHint(
  source: string,
  literalStart: number,
  diagnostic: Diagnostic,
): Diagnostic {
  const isArrow = source.startsWith("=>", diagnostic.offset - 1);
  if (!isArrow || !mayBeTypeParameters(source, literalStart)) return diagnostic;
  return { ...diagnostic, reason: `${reasons.genericArrow} ${diagnostic.reason}` };
}

const commentInBraces = /\{\s*\/\*(?:[^*]|\*(?!\/))*\*\/\s*\}\s*$/;

/** A comment in braces just before the `<` at `offset`, outside any element. */
export function commentBeforeRoot(source: string, offset: number): Diagnostic | undefined {
  const before = source.slice(Math.max(0, offset - 1000), offset);
  const index = before.search(commentInBraces);
  if (index < 0) return undefined;
  return { offset: offset - before.length + index, reason: reasons.commentBeforeRoot };
}
