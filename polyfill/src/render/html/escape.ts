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
