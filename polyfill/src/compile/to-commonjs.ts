/** `import` and `export` to `require` and `exports`. */
import type { TransformOptions } from "esbuild";
import { isPositioned } from "../text/errors.ts";
import { type Edit, edit, type Mapped } from "./edit.ts";
import { runEsbuild } from "./esbuild.ts";
import { nodesOf } from "./tree.ts";

export interface ExportList {
  /** Without "default". */
  names: string[];
  /** The specifiers of `export * from`. */
  stars: string[];
}

/** What `import.meta` becomes. */
export const loweredMeta = "$meta";

const importMeta = `var ${loweredMeta} = ((toUrl) => ({
  url: toUrl(__filename).href, filename: __filename, dirname: __dirname, main: require.main === module,
  resolve: (specifier) => toUrl(require.resolve(specifier)).href
}))(require("node:url").pathToFileURL);`;

/** Undefined where the file has no `export`. esbuild lists them at the end, for Node to read. */
export function exportsOf(code: string): ExportList | undefined {
  if (!/^module\.exports = __toCommonJS\d*\(/m.test(code)) return undefined;
  const [, list = ""] =
    /\n0 && \(module\.exports = \{\n((?: {2}.*\n)*)\}\);\s*\}?\s*$/.exec(code) ?? [];
  const exported: ExportList = { names: [], stars: [] };
  for (const [, star, quoted, name] of list.matchAll(
    /^ +(?:\.\.\.require\((.*)\)|(".*")|([^\s,:]+))/gm,
  )) {
    if (star) exported.stars.push(JSON.parse(star));
    else exported.names.push(name ?? JSON.parse(quoted as string));
  }
  return exported;
}

/** For after `import(…)`. Node makes all the exports of a lowered file its default. */
export const unwrapImport = (at: number): Edit => ({
  start: at,
  end: at,
  text: '.then((all) => [all["module.exports"], all.default].find((one) => one?.__esModule) ?? all)',
});

function unwrapImports(input: Mapped): Mapped {
  if (!input.code.includes("import(")) return input;
  const calls = [...nodesOf(input.code)].filter(({ type }) => type === "ImportExpression");
  return edit(
    input,
    calls.map(({ end }) => unwrapImport(end)),
  );
}

/** Undefined for a file that can only be a module, as it awaits at its top level. */
export function toCommonJS(input: Mapped, options: TransformOptions): Mapped | undefined {
  const usesMeta = /\bimport\s*\.\s*meta\b/.test(input.code);
  // Outside a block, these would clash with the parameters of the function that Node puts around it.
  const needsBlock = /\b(?:const|let)\b[^=;]*\b__(?:dir|file)name\b/.test(input.code);
  try {
    const lowered = runEsbuild(input, {
      ...options,
      format: "cjs",
      define: { "import.meta": loweredMeta },
      banner: `"use strict";${usesMeta ? importMeta : ""}${needsBlock ? "{" : ""}`,
      footer: needsBlock ? "}" : "",
    });
    return unwrapImports(lowered);
  } catch (error) {
    if (isPositioned(error) && error.reason.startsWith("Top-level await")) return undefined;
    throw error;
  }
}
