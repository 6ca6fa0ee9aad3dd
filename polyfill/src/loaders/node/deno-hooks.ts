/** Deno has `registerHooks`, but the steps that it puts at the end of the chain differ from Node's. */
import type { LoadHookSync, ResolveHookSync } from "node:module";
import { declaredFormat, fileURLToPath, fs } from "../../project/files.ts";
import { loadPackage } from "./cached-compile.ts";
import { isOurs, loadModule } from "./load-module.ts";
import { loader } from "./require-hook.ts";
import { findEarly, recover } from "./resolve-fallback.ts";

const isMissing = (url: string): boolean =>
  url.startsWith("file:") && !fs.statSync(fileURLToPath(url), { throwIfNoEntry: false })?.isFile();

const resolve: ResolveHookSync = (specifier, context, nextResolve) => {
  let resolved: ReturnType<ResolveHookSync>;
  try {
    resolved = nextResolve(specifier, context);
  } catch (error) {
    return { url: recover(specifier, context, error), shortCircuit: true };
  }
  // For an import, Deno does not look whether the file is there.
  const found = isMissing(resolved.url) && findEarly(specifier, context);
  return found ? { ...resolved, url: found } : resolved;
};

// To find the exports of imported CommonJS, Deno would parse the file itself.
const viaRequire = `import { createRequire } from "node:module";
  export default createRequire(import.meta.url)(import.meta.filename);`;

const load: LoadHookSync = (url, context, nextLoad) => {
  const path = url.startsWith("file:") && !context.importAttributes?.type && fileURLToPath(url);
  if (!path || !isOurs(path)) return nextLoad(url, context);
  // `nextLoad` would hand over React's calls in place of the JSX.
  const compiled = loadModule(fs.readFileSync(path), path, declaredFormat(path));
  if (!compiled) return nextLoad(url, context);
  const isImportedCommonJS =
    compiled.format === "commonjs" && context.conditions.includes("import");
  const { format, source } = isImportedCommonJS
    ? { format: "module", source: viaRequire }
    : compiled;
  return { format, source, shortCircuit: true };
};

/** Once a load hook is registered, Deno's `require` reads every file as JavaScript. */
function loadByExtension(extensions: string[]): void {
  const { load } = loader.prototype;
  loader.prototype.load = function (path) {
    const extension = extensions.find((candidate) => path.endsWith(candidate));
    if (!extension) return load.call(this, path);
    this.filename = path;
    loader._extensions[extension]?.(this, path);
    this.loaded = true;
  };
}

export function installDenoHooks(): void {
  // With a hook in place, Deno cannot `require` an ES module that has imports.
  loadPackage("oxc-transform");
  process.getBuiltinModule("node:module").registerHooks({ resolve, load });
  loadByExtension([".node", ".json"]);
}
