/** The format of ECMA-426. The usual codec wants an array for each pair, which costs gigabytes at 10 MB. */

import { lastAtOrBefore } from "./integers.ts";
import { lineStarts } from "./lines.ts";
import { OffsetMap } from "./offset-map.ts";

export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

const digits = Uint8Array.from(
  "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/",
  (digit) => digit.charCodeAt(0),
);
const values = Int8Array.from({ length: 128 }, (_, code) => digits.indexOf(code));
const comma = 0x2c;
const semicolon = 0x3b;

/** Text is made from a buffer of this size at a time. A pair takes at most 23 bytes. */
const buffer = new Uint8Array(8192);
const nearlyFull = buffer.length - 32;
const decoder = globalThis.TextDecoder && new TextDecoder();

function textOf(length: number): string {
  const bytes = buffer.subarray(0, length);
  // An engine's bare shell has no TextDecoder.
  return decoder ? decoder.decode(bytes) : String.fromCharCode(...bytes);
}

/** Returns the buffer's new length. */
function writeNumber(start: number, number: number): number {
  let length = start;
  let rest = number < 0 ? (-number << 1) | 1 : number << 1;
  for (; rest > 31; rest >>>= 5) buffer[length++] = digits[32 | (rest & 31)] as number;
  buffer[length] = digits[rest] as number;
  return length + 1;
}

function encodeMappings(offsets: OffsetMap, code: string, text: string): string {
  const { items: output, length: count } = offsets.outputs;
  const source = offsets.sources.items;
  const outputLines = lineStarts(code);
  const sourceLines = lineStarts(text);
  outputLines.push(code.length + 1);
  sourceLines.push(text.length + 1);
  let encoded = "";
  let length = 0;
  let outputLine = 0;
  let lastOutput = 0;
  let lastFrom = 0;
  let line = 0;
  let column = 0;
  for (let index = 0; index < count; ) {
    if (length > nearlyFull) {
      encoded += textOf(length);
      length = 0;
    }
    const at = output[index] as number;
    if (at >= (outputLines[outputLine + 1] as number)) {
      lastOutput = outputLines[++outputLine] as number;
      buffer[length++] = semicolon;
      continue;
    }
    const stored = source[index++] as number;
    const from = stored < 0 ? ~stored : stored;
    if (index > 1 && (output[index - 2] as number) >= (outputLines[outputLine] as number)) {
      if (from === lastFrom) continue;
      buffer[length++] = comma;
    }
    // Most pairs are on the line of the one before, or on the next.
    let newLine = from < (sourceLines[line + 1] as number) ? line : line + 1;
    if (from < (sourceLines[newLine] as number) || from >= (sourceLines[newLine + 1] as number)) {
      newLine = lastAtOrBefore(sourceLines, from);
    }
    const newColumn = from - (sourceLines[newLine] as number);
    length = writeNumber(length, at - lastOutput);
    length = writeNumber(length, 0);
    length = writeNumber(length, newLine - line);
    length = writeNumber(length, newColumn - column);
    lastOutput = at;
    lastFrom = from;
    line = newLine;
    column = newColumn;
  }
  return encoded + textOf(length);
}

/** Another compiler has made `code` of `text`. Leads its map on through the offsets of `text`. */
export function decodeMappings(
  encoded: string,
  code: string,
  text: string,
  earlier: OffsetMap,
): OffsetMap {
  const outputLines = lineStarts(code);
  const sourceLines = lineStarts(text);
  const offsets = OffsetMap.empty(true, encoded.length >> 2);
  // Offset in the output, source, line, column and name. All but the first run on across lines.
  const fields = new Int32Array(5);
  let outputLine = 0;
  let field = 0;
  let number = 0;
  let shift = 0;
  for (let index = 0; index <= encoded.length; index++) {
    const character = index < encoded.length ? encoded.charCodeAt(index) : comma;
    const value = values[character] as number;
    if (value >= 0) {
      number |= (value & 31) << shift;
      shift += 5;
      if (value > 31) continue;
      fields[field] = (fields[field++] as number) + (number & 1 ? -(number >>> 1) : number >>> 1);
      number = shift = 0;
      continue;
    }
    if (field >= 4) {
      const from = (sourceLines[fields[2] as number] ?? 0) + (fields[3] as number);
      offsets.add(Math.min(fields[0] as number, code.length), earlier.toSource(from), false);
    }
    field = 0;
    if (character === semicolon) fields[0] = outputLines[++outputLine] ?? code.length;
  }
  return offsets;
}

export function sourceMap(
  filename: string,
  source: string,
  code: string,
  offsets: OffsetMap,
): SourceMap {
  return {
    version: 3,
    sources: [filename],
    sourcesContent: [source],
    names: [],
    mappings: encodeMappings(offsets, code, source),
  };
}
