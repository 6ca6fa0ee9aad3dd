import { describe, renderError, type Trail } from "../tree/trail.ts";
import { isRaw, ownsProperty, type Props, trusted } from "../tree/values.ts";
import { CSS_PROPERTY_NAME, NameCache } from "./names.ts";

const properties = new NameCache((name) => {
  if (!CSS_PROPERTY_NAME.test(name)) return undefined;
  if (name.startsWith("--")) return { start: `${name}:`, unit: "" };
  const dashed = name
    .replace(/^cssFloat$/, "float")
    .replace(/[A-Z]/g, "-$&")
    .toLowerCase()
    .replace(/^(?=ms-|webkit-)/, "-");
  return { start: `${dashed}:`, unit: isUnitless(dashed) ? "" : "px" };
});

/** The text of a `style` attribute for a style object. */
export function styleText(style: Props, trail: Trail): string {
  let text = "";
  for (const name in style) {
    if (!ownsProperty(style, name)) continue;
    const value = style[name];
    if (value === undefined || value === null || value === "" || typeof value === "boolean") {
      continue;
    }
    const property = properties.get(name);
    if (!property) throw renderError(trail, `${JSON.stringify(name)} is not a CSS property name.`);
    if (text !== "") text += ";";
    text += property.start;
    if (typeof value === "number") text += value === 0 ? "0" : value + property.unit;
    else if (isRaw(value)) text += value[trusted];
    else if (typeof value !== "string") {
      throw renderError(trail, `The style ${name} cannot be ${describe(value)}.`);
    } else if (staysInDeclaration(name, value)) text += value;
    else {
      throw renderError(
        trail,
        `The style ${name} is not a single CSS value. If you trust it, wrap it in raw().`,
      );
    }
  }
  return text;
}

/** The properties in which a bare number is valid and is no length, by their names without a vendor. */
const UNITLESS = new Set(
  `animation animation-iteration-count aspect-ratio border-image border-image-outset
  border-image-slice border-image-width box-flex box-flex-group box-ordinal-group column-count
  columns fill-opacity flex flex-grow flex-line-count flex-negative flex-order flex-positive
  flex-shrink flood-opacity font-size-adjust font-weight glyph-orientation-vertical grid-area
  grid-column grid-column-end grid-column-span grid-column-start grid-row grid-row-end grid-row-span
  grid-row-start hyphenate-limit-chars hyphenate-limit-lines initial-letter line-clamp line-height
  mask-border mask-border-outset mask-border-slice mask-border-width mask-box-image
  mask-box-image-outset mask-box-image-slice mask-box-image-width math-depth max-lines opacity order
  orphans reading-order scale shape-image-threshold stop-opacity stroke-dasharray stroke-dashoffset
  stroke-miterlimit stroke-opacity stroke-width tab-size voice-balance widows z-index zoom`.split(
    /\s+/,
  ),
);

function isUnitless(property: string): boolean {
  return UNITLESS.has(property.replace(/^-?(?:webkit|moz|ms|o)-/, ""));
}

const PLAIN = /[^;"'\\()[\]{}*]*/.source;
/** Most values have no punctuation but the parentheses of functions that hold no others. */
const SIMPLE = new RegExp(String.raw`^${PLAIN}(?:\(${PLAIN}\)${PLAIN})*$`);
const ESCAPE = /\\(?:([\da-f]{1,6})(?:\r\n|[ \t\n\r\f])?|([^\n\r\f]))/gi;
const STRING = /"(?:[^"\\\n\r\f]|\\.)*"|'(?:[^'\\\n\r\f]|\\.)*'/.source;
const WORD = String.raw`[#@]?(?:[-\w\0\u0080-\uffff]|${ESCAPE.source})+(?<call>\()?`;
/** CSS's tokens, as far as they decide where a value ends. An unclosed one is its first character. */
const TOKEN = new RegExp(String.raw`${STRING}|/\*(?:.*?\*/)?|<!--|${WORD}|.`, "isy");
const REST_OF_URL = /(?![ \t\n\r\f]*["'])(?:[^)\\]|\\.)*(\))?/sy;
const CLOSERS = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
]);

function startsURL(token: string): boolean {
  const decoded = token.replace(ESCAPE, (_, hex?: string, character?: string) => {
    return character ?? String.fromCharCode(Math.min(Number.parseInt(hex as string, 16), 0xffff));
  });
  return /^url\($/i.test(decoded);
}

/** Whether a value can neither start another declaration nor swallow the next one. */
function staysInDeclaration(property: string, value: string): boolean {
  if (SIMPLE.test(value)) return true;
  const awaited: string[] = [];
  for (let at = 0; at < value.length; ) {
    TOKEN.lastIndex = at;
    const { 0: token, groups } = TOKEN.exec(value) as RegExpExecArray;
    at += token.length;
    const isFunction = groups?.call !== undefined;
    REST_OF_URL.lastIndex = at;
    const url = isFunction && startsURL(token) && REST_OF_URL.exec(value);
    const closer = isFunction ? ")" : CLOSERS.get(token);
    // After a block the parser may take the declaration for a nested rule, and start another.
    const endsDeclaration = token === ";" || (token === "{" && !property.startsWith("--"));
    if (endsDeclaration && awaited.length === 0) return false;
    if (url) {
      if (!url[1]) return false;
      at += url[0].length;
    } else if (closer) awaited.push(closer);
    else if (/^(?:["'\\)\]}]|\/\*)$/.test(token) && token !== awaited.pop()) return false;
  }
  return awaited.length === 0;
}
