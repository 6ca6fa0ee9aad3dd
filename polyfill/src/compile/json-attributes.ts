import { edit, editMatches, type Mapped } from "./edit.ts";

const jsonImport = /^((?:import|export)\b[^;"']*["'][^;"']*\.json["']) +(with|assert) *\{[^}]*\}/gm;

/**
 * Node has dropped `assert`, and gives JSON with an attribute no export but the default. Without
 * an attribute, the loader and `build` provide the rest.
 */
export function dropJsonAttributes(input: Mapped): Mapped {
  if (!/\.json["'] +(?:with|assert)\b/.test(input.code)) return input;
  const edits = editMatches(input.code, jsonImport, ([whole, clause = "", keyword]) =>
    keyword === "assert" || clause.includes("{") ? clause : whole,
  );
  return edit(input, edits);
}
