/** Further changes to compiled code, with its source map kept right. */

import { type Problem, syntaxError } from "../text/errors.ts";
import type { Mappings } from "../text/offset-map.ts";
import { decodeMappings, encodeMappings, type SourceMap } from "../text/source-map.ts";

export interface Mapped {
  code: string;
  map: SourceMap;
}

/** Replaces the code from `start` to `end` with `text`. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

const sourceOf = ({ map }: Mapped): string => map.sourcesContent[0] ?? "";

export const mappingsOf = (input: Mapped): Mappings =>
  decodeMappings(input.map.mappings, input.code, sourceOf(input));

export function withMappings(input: Mapped, code: string, mappings: Mappings): Mapped {
  return { code, map: { ...input.map, mappings: encodeMappings(mappings, code, sourceOf(input)) } };
}

/** The error for a problem at an offset of the compiled code. */
export function errorInSource(input: Mapped, { offset, reason }: Problem): SyntaxError {
  const [filename = ""] = input.map.sources;
  const original = mappingsOf(input).originalOffset(offset);
  return syntaxError(sourceOf(input), filename, { offset: original, reason });
}

export function editMatches(
  code: string,
  pattern: RegExp,
  replace: (match: RegExpExecArray) => string,
): Edit[] {
  return Array.from(code.matchAll(pattern), (match) => ({
    start: match.index,
    end: match.index + match[0].length,
    text: replace(match),
  }));
}

const inOrder = (edits: Edit[]): Edit[] => edits.toSorted((a, b) => a.start - b.start);

export function editCode(code: string, edits: Edit[]): string {
  let result = "";
  let position = 0;
  for (const { start, end, text } of inOrder(edits)) {
    result += code.slice(position, start) + text;
    position = end;
  }
  return result + code.slice(position);
}

export function edit(input: Mapped, unordered: Edit[]): Mapped {
  if (unordered.length === 0) return input;
  const edits = inOrder(unordered);
  const mappings = mappingsOf(input);
  const { items, length } = mappings.output;
  for (let index = 0, next = 0, shift = 0; index < length; index++) {
    const offset = items[index] as number;
    for (let passed = edits[next]; passed && passed.end <= offset; passed = edits[++next]) {
      shift += passed.text.length - (passed.end - passed.start);
    }
    // What is replaced maps to the start of its replacement.
    items[index] = Math.min(offset, edits[next]?.start ?? offset) + shift;
  }
  return withMappings(input, editCode(input.code, edits), mappings);
}

/** Adds statements after the `#!` line and the directives. No line changes its number. */
export function prepend(code: string, statements: string): Edit {
  const start = /^(?:#!.*\r?\n)?(?:\s*(["'])use [\w ]+\1;)*/.exec(code)?.[0].length ?? 0;
  return { start, end: start, text: `${statements.replace(/\n\s*/g, " ")} ` };
}
