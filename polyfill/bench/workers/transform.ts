import { readFileSync, writeFileSync } from "node:fs";
import { type Compiler, compilers } from "./compilers.ts";
import { describeTree } from "./describe-tree.ts";
import { peakMegabytes, serve, timePerCall } from "./measure.ts";

export interface SourceFile {
  name: string;
  source: string;
}

export interface TransformJob {
  compiler: Compiler;
  /** A JSON file of SourceFiles: the page fixture, then the corpus. */
  input: string;
  cost: "time" | "peak";
  sourceMap: boolean;
}

/** Throws unless `code` is plain JavaScript. */
async function declaredExports(code: string): Promise<string[]> {
  const { parse } = await import("acorn");
  return parse(code, { ecmaVersion: "latest", sourceType: "module" }).body.flatMap((node) => {
    if (node.type === "ExportDefaultDeclaration") return "default";
    if (node.type !== "ExportNamedDeclaration") return [];
    const { declaration, specifiers } = node;
    const names = !declaration
      ? specifiers.map(({ exported }) => exported)
      : declaration.type === "VariableDeclaration"
        ? declaration.declarations.map(({ id }) => id)
        : [declaration.id];
    // Only the words, since compilers lay out a destructuring pattern differently.
    return names.flatMap(({ start, end }) => code.slice(start, end).match(/[\w$]+/g) ?? []);
  });
}

await serve<TransformJob>(async ({ compiler, input, cost, sourceMap }) => {
  const [page, ...files]: [SourceFile, ...SourceFile[]] = JSON.parse(readFileSync(input, "utf8"));
  const compile = await compilers[compiler](sourceMap);
  let outputs: string[] = [];
  const pass = async () => {
    outputs = await Promise.all(files.map(({ name, source }) => compile(source, name)));
  };
  const value = cost === "time" ? await timePerCall(pass, 2.5) : await pass().then(peakMegabytes);

  // The corpus cannot run without its packages' peers. So its output must parse and export the
  // same names, and the page, compiled in the same way, must give the same tree.
  const exports = await Promise.all(outputs.map(declaredExports));
  const url = new URL("compiled-page.js", import.meta.url);
  writeFileSync(url, await compile(page.source, page.name));
  const tree = describeTree((await import(url.href)).createPage());
  return { value, result: JSON.stringify([exports.map((names) => names.sort()), tree]) };
});
