// sec-jsx-text
import type { JSXString, JSXText } from "./nodes.ts";

/** The table of sec-jsx-named-character-references, which the bundler reads from spec.emu. */
declare const namedCharacterReferences: Record<string, number>;

export function JSXTextValue(node: JSXText): string {
  const trimmed = TrimJSXText(node.sourceText);
  return DecodeJSXCharacterReferences(trimmed);
}

function TrimJSXText(text: string): string {
  const lines = [""];
  let last = 0;
  for (const unit of text.split("")) {
    if (unit === "\n" || unit === "\r" || unit === "\u2028" || unit === "\u2029") {
      lines.push("");
      last += 1;
    } else {
      lines[last] += unit;
    }
  }
  let result = "";
  for (let index = 0; index <= last; index++) {
    let line = lines[index] as string;
    if (index !== 0) line = line.replace(/^[ \t]+/, "");
    if (index !== last) line = line.replace(/[ \t]+$/, "");
    if (line !== "") {
      if (result !== "") result += " ";
      result += line;
    }
  }
  return result;
}

export function JSXStringValue(node: JSXString): string {
  let text = node.sourceText.slice(1, -1);
  text = text.replace(/\r(?=\n)/g, "");
  text = text.replaceAll("\r", "\n");
  return DecodeJSXCharacterReferences(text);
}

function DecodeJSXCharacterReferences(text: string): string {
  let result = "";
  let index = 0;
  while (index < text.length) {
    const unit = text[index];
    let codePoint: number | "none" = "none";
    let end = -1;
    if (unit === "&") {
      end = text.indexOf(";", index);
      if (end !== -1) {
        const body = text.slice(index + 1, end);
        codePoint = JSXReferencedCodePoint(body);
      }
    }
    if (codePoint === "none") {
      result += unit;
      index += 1;
    } else {
      result += String.fromCodePoint(codePoint);
      index = end + 1;
    }
  }
  return result;
}

function JSXReferencedCodePoint(body: string): number | "none" {
  if (Object.hasOwn(namedCharacterReferences, body))
    return namedCharacterReferences[body] as number;
  let parsed: number | undefined;
  if (body.startsWith("#x")) {
    const digits = body.slice(2);
    parsed = /^[\dA-Fa-f]+$/.test(digits) ? Number.parseInt(digits, 16) : undefined;
  } else if (body.startsWith("#")) {
    const digits = body.slice(1);
    parsed = /^\d+$/.test(digits) ? Number.parseInt(digits, 10) : undefined;
  } else {
    return "none";
  }
  if (parsed === undefined) return "none";
  if (parsed > 0x10ffff) return "none";
  return parsed;
}
