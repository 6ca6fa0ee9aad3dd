import * as core from "../../src/index.ts";
import * as dom from "../../src/render/dom.ts";
import * as html from "../../src/render/html.ts";

/** What a program can import, by specifier. */
export const offeredModules = new Map<string, object>([
  ["native-jsx", core],
  ["native-jsx/dom", dom],
  ["native-jsx/html", html],
]);

export function cannotImport(specifier: string): string {
  return `Cannot import "${specifier}". The playground offers ${[...offeredModules.keys()].join(", ")}.`;
}
