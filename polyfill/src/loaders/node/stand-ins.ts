/** Small ES modules that are loaded in the place of something that Node could not import. */
import type { ExportList } from "../../compile/lower.ts";
import { fileURLToPath } from "../../project/files.ts";

export const quote = JSON.stringify;

export const exportAs = (name: string, value: string, index: number): string =>
  `const value${index} = ${value}; export { value${index} as ${quote(name)} };`;

export const dataUrl = (source: string): string =>
  `data:text/javascript,${encodeURIComponent(source)}`;

// Under the file's own URL, coverage tools would take a stand-in for the file.
const standIn = (lines: string[]): string =>
  `${lines.join("\n")}\n//# sourceURL=native-jsx:stand-in`;

const exportMembers = (names: string[]): string[] =>
  names.map((name, index) => exportAs(name, `all[${quote(name)}]`, index));

/** JSON that was imported without an attribute. Its keys are exports too, as in a bundler. */
export function jsonStandIn(url: string, text: string): string {
  let keys: string[] = [];
  try {
    const data: unknown = JSON.parse(text.replace(/^\uFEFF/, ""));
    if (typeof data === "object" && data && !Array.isArray(data)) keys = Object.keys(data);
  } catch {
    // Node reports it for the import below.
  }
  return standIn([
    `import all from ${quote(url)} with { type: "json" }; export default all;`,
    ...exportMembers(keys.filter((key) => key !== "default" && key.isWellFormed())),
  ]);
}

/** A file whose `export` statements were lowered. Node would take all of them for its default. */
export function loweredStandIn(url: string, { names, stars }: ExportList): string {
  const path = quote(fileURLToPath(url));
  // As for any module, a new query runs the file anew.
  const forget = url.includes("?") ? `delete require.cache[${path}];` : "";
  // A module of its own, so that the file runs before those that it re-exports.
  const required = `import { createRequire } from "node:module";
    const require = createRequire(${quote(url)}); ${forget}
    export default require(${path});`;
  return standIn([
    `import all from ${quote(dataUrl(required))};`,
    'export default "default" in all ? all.default : all;',
    'export { all as "module.exports" };',
    ...exportMembers(names.filter((name) => name !== "module.exports")),
    ...stars.map((specifier) => `export * from ${quote(specifier)};`),
  ]);
}

const asyncHint = 'In CommonJS, import runs as require. Set "type": "module", or use import().';

// A module of its own, since Node would run the one that it has made again in a cycle.
const run = `(source) => {
  const Module = module.constructor, isMain = process.mainModule === module;
  const real = (Module._cache[__filename] = new Module(__filename));
  Object.assign(real, { filename: __filename, paths: module.paths });
  if (isMain) Object.assign((process.mainModule = real), { id: "." });
  try {
    real._compile(source, __filename, "commonjs");
    real.loaded = true;
  } catch (error) {
    if (error?.code === "ERR_REQUIRE_ASYNC_MODULE") error.hint = ${JSON.stringify(asyncHint)};
    throw error;
  } finally {
    if (!real.loaded) delete Module._cache[__filename];
  }
  module.exports = real.exports;
}`;

/**
 * CommonJS source from a hook gets a `require` without `cache`: before Node 24.18 and 26.2, and in
 * every release once `module.register` is in use. So the code is handed to the real loader. The
 * copy that never runs lets Node read the names of the exports.
 */
export function withRealRequire(source: string): string {
  const code = source.slice(0, source.lastIndexOf("\n//# ")).replace(/^#!/, "//");
  return `(${run})(${JSON.stringify(source)});
(function () {${code}\n});
//# sourceURL=native-jsx:stand-in`;
}

/** `require` meets this where it gets to a file that is imported but has not yet run. */
export const hasRealRequire = (source: string): boolean => source.startsWith(`(${run})`);
