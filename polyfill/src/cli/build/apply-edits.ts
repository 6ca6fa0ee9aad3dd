import { decodeMappings, encodeMappings, type SourceMap } from "../../desugar/source-map.ts";
import type { Edit } from "./specifiers.ts";

export function applyToCode(code: string, edits: Edit[]): string {
  let result = "";
  let position = 0;
  for (const { start, end, text } of edits) {
    result += code.slice(position, start) + text;
    position = end;
  }
  return result + code.slice(position);
}

/** The `mappings` for `code` once the edits are applied. */
export function applyToMappings(map: SourceMap, code: string, edits: Edit[]): string {
  if (!edits.length) return map.mappings;
  const [text = ""] = map.sourcesContent;
  const mappings = decodeMappings(map.mappings, code, text);
  let next = 0;
  let shift = 0;
  const { items, length } = mappings.output;
  mappings.output.items = items.subarray(0, length).map((offset) => {
    for (let edit = edits[next]; edit && edit.end <= offset; edit = edits[++next]) {
      shift += edit.text.length - (edit.end - edit.start);
    }
    return offset + shift;
  });
  return encodeMappings(mappings, applyToCode(code, edits), text);
}
