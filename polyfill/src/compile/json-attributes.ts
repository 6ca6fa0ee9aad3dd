import { readDeclarations } from "../syntax/imports-and-exports.ts";
import { isPlainJavaScript } from "../text/file-kinds.ts";
import { tokensOf, type Unit, withEdits } from "./unit.ts";

/**
 * Node has dropped `assert`, and gives JSON with an attribute no export but the default. Without
 * an attribute, the loader and `build` provide the rest.
 */
export function dropJsonAttributes(unit: Unit): Unit {
  const { code, settings, facts, scanned } = unit;
  if (settings.format === "any" || facts.sourceType !== "module") return unit;
  const isLeftToNode = isPlainJavaScript(settings.filename) && code === scanned.source;
  if (isLeftToNode || !/\.json["']\s*(?:with|assert|\/)/.test(code)) return unit;
  const tokens = tokensOf(unit);
  const edits = readDeclarations(tokens).flatMap(({ specifier, bindings, end }) => {
    const hasNamed = bindings.some(({ name }) => name !== "default" && name !== "*");
    const mustGo = tokens.is(end, "assert", "{") || (hasNamed && tokens.is(end, "with", "{"));
    if (!specifier?.endsWith(".json") || !mustGo) return [];
    return { start: tokens.end(end - 1), end: tokens.end(tokens.after(end + 1) - 1), text: "" };
  });
  return withEdits(unit, edits);
}
