import jsTokens from "js-tokens";
import type { Language } from "../markup/tags.ts";

// The parser would turn a carriage return into a line feed.
const TEXT_SPECIALS = /[&<>\r]/g;
const ATTRIBUTE_SPECIALS = /[&<>\r"]/g;
// XML's parser also turns the white space in an attribute into spaces.
const XML_TEXT_SPECIALS = /[&<>]|[^\t\n -\ufffd]/g;
const XML_ATTRIBUTE_SPECIALS = /[&<>"]|[^ -\ufffd]/g;

function referenceTo(code: number): string {
  if (code === 0x26) return "&amp;";
  if (code === 0x3c) return "&lt;";
  if (code === 0x3e) return "&gt;";
  if (code === 0x22) return "&quot;";
  // XML 1.0 has no way to write the other control characters.
  return code === 0x9 || code === 0xa || code === 0xd ? `&#${code};` : "\ufffd";
}

/** Faster than `replace`. */
function escapeAll(text: string, specials: RegExp): string {
  let escaped = "";
  let copied = 0;
  specials.lastIndex = 0;
  while (specials.test(text)) {
    const index = specials.lastIndex - 1;
    escaped += text.slice(copied, index) + referenceTo(text.charCodeAt(index));
    copied = index + 1;
  }
  return copied === 0 ? text : escaped + text.slice(copied);
}

export function escapeText(text: string, isXML: boolean): string {
  return escapeAll(text, isXML ? XML_TEXT_SPECIALS : TEXT_SPECIALS);
}

/** `<` is escaped too: inside `<noscript>`, an end tag counts even within quotes. */
export function escapeAttribute(text: string, isXML: boolean): string {
  return escapeAll(text, isXML ? XML_ATTRIBUTE_SPECIALS : ATTRIBUTE_SPECIALS);
}

// Scripts and style sheets have no character references, so markup in them is spoiled with the
// escapes of their own language.

/** The elements whose end tag would count even inside code that they hold. */
const ENCLOSING = "script|style|title|textarea|noscript|noembed|noframes|iframe|xmp|template";
/** The first letters of the tags that end code, or keep it from ending. */
const ENDINGS: Record<Language, RegExp> = {
  script: new RegExp(`(?<=</)(?=${ENCLOSING}).|(?<=<)s(?=cript)`, "gi"),
  style: new RegExp(`(?<=</)(?=${ENCLOSING}).`, "gi"),
  data: /(?<=<\/?)s(?=cript)/gi,
};

/** A `<` that starts a tag or a comment, wherever code is mistaken for markup. */
const OPENING = /<(?=[a-z!?/])/gi;
/** There a character reference is decoded too, and might end a string. */
const REFERENCE = /&(?=#\d|#x|\w+;|quot|amp|lt|gt)/.source;
const MARKUP = new RegExp(`${OPENING.source}|${REFERENCE}`, "i");
/** A letter is the one to escape where there is one, as `<` may be syntax: `(?<name>`, `1em<width`. */
const IN_SCRIPT_LITERAL = new RegExp(
  String.raw`(?<=<)[a-z]|\\?(?:<(?=[!?/])|${REFERENCE})|\\\\`,
  "gi",
);
const IN_STYLE = new RegExp(`(?<=<)[a-z!?/]|(?<=${REFERENCE}#?)\\w`, "gi");

const hexOf = (text: string): string => text.charCodeAt(text.length - 1).toString(16);
const scriptEscape = (text: string): string => `\\u00${hexOf(text)}`;
const styleEscape = (text: string): string => `\\${hexOf(text)} `;

/** `(?<!a)` can hold no escape, but `(?!(?<=a))` means the same. */
function withoutNegativeLookbehind(pattern: string): string {
  const closers: string[] = [];
  return pattern.replace(/\\.|\[(?:[^\]\\]|\\.)*\]?|\(\?<!|[()]/g, (token) => {
    if (token === ")") return closers.pop() ?? token;
    if (token.startsWith("(")) closers.push(token === "(" ? ")" : "))");
    return token === "(?<!" ? "(?!(?<=" : token;
  });
}

function inertScript(code: string): string {
  let inert = "";
  for (const { type, value } of jsTokens(code)) {
    const text = type === "RegularExpressionLiteral" ? withoutNegativeLookbehind(value) : value;
    inert += text.replace(IN_SCRIPT_LITERAL, (found) =>
      found === "\\\\" ? found : scriptEscape(found),
    );
  }
  // What is left is an operator. This step alone makes the result safe, however it was tokenized.
  return inert.replace(OPENING, "< ");
}

/** Spoils only what could end the element. That is enough where it is sure to be read as code. */
export function escapeEndings(code: string, language: Language): string {
  return code.replace(ENDINGS[language], language === "style" ? styleEscape : scriptEscape);
}

/** Spoils all that a parser could take for markup, in whatever state it meets the code. */
export function escapeMarkup(code: string, language: "script" | "style"): string {
  if (!MARKUP.test(code)) return code;
  return language === "style" ? code.replace(IN_STYLE, styleEscape) : inertScript(code);
}

/** Nothing can stand for the end tag of an `xmp` in its text, so this keeps it open at a cost. */
export function spoilEndTag(text: string, name: string): string {
  return text.replace(new RegExp(`<(?=/${name}[\\t\\n\\f\\r />])`, "gi"), "&lt;");
}

/** Whether text may hold markup, or start some with the text after it. */
export function mayOpenMarkup(text: string): boolean {
  return text.endsWith("<") || text.search(OPENING) >= 0;
}
