import { syntaxError } from "./errors.ts";

const advice = "Save it as UTF-8.";

function encodingOf(bytes: Uint8Array): string {
  const [a, b, c, d] = bytes;
  if (a === 0xff && b === 0xfe) return c === 0 && d === 0 ? "utf-32le" : "utf-16le";
  if (a === 0xfe && b === 0xff) return "utf-16be";
  // Without a byte-order mark: no program starts with NUL, and nearly all start with ASCII.
  if (a === 0) return b === 0 ? "utf-32be" : "utf-16be";
  if (b === 0) return c === 0 && d === 0 ? "utf-32le" : "utf-16le";
  return "utf-8";
}

/** The text before the first bytes that are invalid. A streaming decoder accepts any valid prefix. */
function validPrefix(bytes: Uint8Array, encoding: string): string {
  let prefix = "";
  for (let low = 0, high = bytes.length + 1; high - low > 1; ) {
    const middle = (low + high) >>> 1;
    try {
      const decoder = new TextDecoder(encoding, { fatal: true });
      prefix = decoder.decode(bytes.subarray(0, middle), { stream: true });
      low = middle;
    } catch {
      high = middle;
    }
  }
  return prefix;
}

/** UTF-8 or UTF-16, without its byte-order mark. A code page is refused, as it cannot be told. */
export function decodeSource(bytes: Uint8Array, filename: string): string {
  const encoding = encodingOf(bytes);
  const name = encoding.toUpperCase();
  if (encoding.startsWith("utf-32")) {
    throw syntaxError("", filename, { offset: 0, reason: `The file is ${name}. ${advice}` });
  }
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const guess = encoding === "utf-8" ? " It may be in a code page such as Windows-1252." : "";
    throw syntaxError(new TextDecoder(encoding).decode(bytes), filename, {
      offset: validPrefix(bytes, encoding).length,
      reason: `The file is not valid ${name} here.${guess} ${advice}`,
    });
  }
}
