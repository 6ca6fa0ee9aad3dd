/** Deno has `registerHooks`, but the steps that it puts at the end of the chain differ from Node's. */
import module, { type LoadHookSync, type ResolveHookSync } from "node:module";
import { fileURLToPath, fs } from "./files.ts";
import { planLoad } from "./plan-load.ts";
import { loadByExtension } from "./require-hook.ts";
import { fallbacksFor, resolveWithFallbacks } from "./resolve.ts";

const exists = (url: string): boolean => fs.existsSync(fileURLToPath(url));

const resolve: ResolveHookSync = (specifier, context, nextResolve) => {
  const resolved = resolveWithFallbacks(specifier, (candidate) => nextResolve(candidate, context));
  // For an import, Deno does not look whether the file is there.
  const { url } = resolved;
  if (!url.startsWith("file:") || exists(url)) return resolved;
  return { ...resolved, url: fallbacksFor(url, { code: "MODULE_NOT_FOUND" }).find(exists) ?? url };
};

// To find the exports of imported CommonJS, Deno would parse the file itself.
const viaRequire = {
  format: "module",
  source: `import { createRequire } from "node:module";
    export default createRequire(import.meta.url)(import.meta.filename);`,
};

const load: LoadHookSync = (url, context, nextLoad) => {
  // `nextLoad` would hand over React's calls in place of the JSX.
  const compiled = planLoad(url, context)?.compile({ format: "module" });
  if (!compiled) return nextLoad(url, context);
  const isImportedCommonJS =
    compiled.format === "commonjs" && context.conditions.includes("import");
  return { ...(isImportedCommonJS ? viaRequire : compiled), shortCircuit: true };
};

export function installDenoHooks(): void {
  module.registerHooks({ resolve, load });
  loadByExtension([".node", ".json"]);
}
