/**
 * A quick look at plain JavaScript, which spares most of it the compiler. A no is certain.
 * After a yes the tokens decide, so text like code costs only time.
 */
import type { Settings } from "./unit.ts";

// Every element has `</` or `/>`, with at most spaces and comments between. What is not ASCII may
// be a space, and a comment ends in a slash or with its line.
const closingTag = /<\s*[/\x80-\uFFFF]/y;
const selfClosing = />(?<=[/\n\r\x80-\uFFFF][ \t\v\f]*>)/y;

// Not as in "@scope/name". After a star, as in a doc comment, only if a class could follow.
const decorator =
  /@(?<!["']@)(?:(?<!\*[ \t]*@)|\s*(?:[\w$]+\s*)?(?:[(@./\\\x80-\uFFFF]|class|<!--|-->))/y;
const accessor = /accessor[ \t\v\f]*[\w$#["'./\\\x80-\uFFFF]/y;
const using = /using[ \t\v\f]*(?:\/\*|[\x80-\uFFFF]|[ \t][^\s=/]+\s*(?:[=/\x80-\uFFFF]|of\b))/y;

const moduleSyntax =
  /\bexport\s*(?:[{*/@\x80-\uFFFF]|(?:default|const|let|var|function|async|class)\b)|\bimport\s*(?:[{*"'/.\x80-\uFFFF]|\S+\s*(?:[,/*]|from)|source\b)/;
// Not at the end of a string, nor in the middle of a sentence.
const commonJsVariable =
  /\b(?:require|module|exports|__dirname|__filename)\b(?!["']| (?!in\b|instanceof\b)[a-z])/;

/** `indexOf` passes over text many times as fast as a regular expression. */
function occurs(pattern: RegExp, first: string, text: string, from = 0): boolean {
  for (let at = text.indexOf(first, from); at !== -1; at = text.indexOf(first, at + 1)) {
    pattern.lastIndex = at;
    if (pattern.test(text)) return true;
  }
  return false;
}

export function mayHoldElement(text: string): boolean {
  const start = text.indexOf("<");
  if (start === -1) return false;
  return occurs(closingTag, "<", text, start) || occurs(selfClosing, ">", text, start);
}

export const mayExport = (text: string): boolean => /\bexport\b/.test(text);

export function mayNeedLowering(text: string, format: Settings["format"]): boolean {
  if (format === "any") return false;
  if (occurs(using, "using", text)) return true;
  const mayDecorate = occurs(decorator, "@", text) || occurs(accessor, "accessor", text);
  if (mayDecorate && /\bclass\b/.test(text)) return true;
  if (format === "module" || !moduleSyntax.test(text)) return false;
  return format === "commonjs" || commonJsVariable.test(text);
}
