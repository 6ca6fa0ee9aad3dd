/**
 * In a package without "type": "module", code is written for `require`, which hands over any name.
 * `import` refuses the names that Node cannot see in CommonJS, and those of types. A bridge is a
 * module between importer and target that has them.
 */
import type { ResolveFnOutput } from "node:module";
import type { DefaultUse, ImportUse, ModuleLinks } from "../../compile/module-links.ts";
import { fileURLToPath, isDependency, memoized } from "../../project/files.ts";
import { isPlainJavaScript, kindOf } from "../../text/file-kinds.ts";
import { cachedLinks } from "./cached-compile.ts";
import { linksAt, linksByPath } from "./load-module.ts";
import { findLocal } from "./resolve-fallback.ts";
import { dataUrl, exportAs, quote } from "./stand-ins.ts";

interface Importer {
  path: string;
  /** For a file that was not compiled, its source, until an import needs them. */
  links: ModuleLinks | string | Buffer;
  /** Declarations are resolved before the module runs. `import.meta.resolve` gets the real URL. */
  resolved: Set<string>;
}

/** Modules that tsx would run as CommonJS, by URL. Their imports are as forgiving as `require`. */
const importers = new Map<string, Importer>();

const isSource = (links: Importer["links"]): links is string | Buffer =>
  typeof links === "string" || Buffer.isBuffer(links);

export function noteLoaded(url: string, path: string, links: Importer["links"]): void {
  importers.set(url, { path, links, resolved: new Set() });
  if (!isSource(links)) linksByPath.set(path, links);
}

/** The names that a file, with those that it re-exports, exports as types alone. */
const typesAt = memoized((path): Set<string> => {
  const files = new Set([path]);
  for (const file of files) {
    for (const star of linksAt(file)?.stars ?? []) files.add(findLocal(star, file) ?? file);
  }
  const all = [...files].flatMap((file) => linksAt(file) ?? []);
  // `export *` passes on no default.
  const named = (names: string[], index: number) =>
    names.filter((name) => index === 0 || name !== "default");
  const values = new Set(all.flatMap((links, index) => named(links.values, index)));
  return new Set(
    all.flatMap((links, index) => named(links.types, index)).filter((name) => !values.has(name)),
  );
});

/**
 * Node's default is `module.exports`, and that of `require`'s world is `exports.default`. A file
 * gets the latter only if it cannot have meant the former.
 */
function defaultOfCommonJS(use: DefaultUse | undefined, needsLoader: boolean): string {
  if (!use || use.members.includes("default")) return "all";
  const { members, isCalled } = use;
  let isMeant = `${quote(members)}.some((name) => !(name in all) && name in Object(all.default))`;
  if (isCalled) isMeant = 'typeof all !== "function"';
  else if (members.length === 0) isMeant = String(needsLoader);
  if (isMeant === "false") return "all";
  return `all?.__esModule && "default" in all && ${isMeant} ? all.default : all`;
}

function bridgeTo(
  url: string,
  target: string,
  use: ImportUse,
  needsLoader: boolean,
): string | undefined {
  const isCommonJS = kindOf(target)?.format !== "module" && !linksAt(target)?.hasExports;
  const names = new Set(use.default ? [...use.names, "default"] : use.names);
  const missing = [...names].filter((name) =>
    isCommonJS ? name !== "default" : typesAt(target).has(name),
  );
  const theDefault = isCommonJS ? defaultOfCommonJS(use.default, needsLoader) : "all";
  if (!missing.length && theDefault === "all") return undefined;
  const lines = [`import * as target from ${quote(url)}; export * from ${quote(url)};`];
  if (isCommonJS) lines.push(`const all = target.default; export default ${theDefault};`);
  else if (names.has("default") && !missing.includes("default")) {
    const hasDefault = linksAt(target)?.values.includes("default");
    if (hasDefault) lines.push(`export { default } from ${quote(url)};`);
  }
  const from = isCommonJS ? "all?." : "target";
  lines.push(...missing.map((name, index) => exportAs(name, `${from}[${quote(name)}]`, index)));
  return dataUrl(lines.join("\n"));
}

/** The URL of a bridge, if the import needs one. */
export function bridgeImport(
  specifier: string,
  importerUrl: string,
  { url, format }: ResolveFnOutput,
): string | undefined {
  const importer = importers.get(importerUrl);
  if (!importer || !url.startsWith("file:") || importer.resolved.has(specifier)) return undefined;
  const target = fileURLToPath(url);
  const isPlain = isPlainJavaScript(target);
  if (isPlain ? format === "module" : !kindOf(target)) return undefined;
  // A program that Node runs alone is spared the reading of all its files.
  if (isPlain && isPlainJavaScript(importer.path) && !isDependency(target)) return undefined;

  if (isSource(importer.links)) importer.links = cachedLinks(importer.links, importer.path);
  const { imports, needsLoader } = importer.links;
  const use = imports.find((each) => each.specifier === specifier);
  const bridge = use && bridgeTo(url, target, use, needsLoader);
  importer.resolved.add(specifier);
  return bridge;
}
