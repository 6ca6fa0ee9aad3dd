/** Runs in Node's hooks thread. */
import type { LoadHook, ResolveHook } from "node:module";
import { compiler } from "./cached-compile.ts";
import { planLoad } from "./plan-load.ts";
import { fallbacksFor } from "./resolve.ts";

export { adoptSwitches as initialize } from "./switches.ts";

// Since Node 22, `require` of an ES module can fail in this thread.
const needsPreloadedOxc = !process.versions.node.startsWith("20.");

let entryUrl: string | undefined;

export const resolve: ResolveHook = async (specifier, context, nextResolve) => {
  try {
    const resolved = await nextResolve(specifier, context);
    if (!context.parentURL) entryUrl = resolved.url;
    return resolved;
  } catch (error) {
    for (const fallback of fallbacksFor(specifier, error)) {
      try {
        return await nextResolve(fallback, context);
      } catch {
        // The first error names what the user wrote.
      }
    }
    throw error;
  }
};

/**
 * Node runs CommonJS source from a hook with a `require` that lacks `cache` and more. So this hands
 * the file to the real loader, and keeps the code only for Node to read the names of its exports.
 */
function viaRequireHook(source: string): string {
  const code = source.replace(/^#!/, "//");
  const reload = "delete Module._cache[__filename]; module.exports = Module._load(__filename);";
  return `const Module = require("node:module"); ${reload} (function () {${code}\n});`;
}

export const load: LoadHook = async (url, context, nextLoad) => {
  const { format } = context;
  const plan = planLoad(url, context);
  const loaded = await nextLoad(url, plan?.context ?? context);
  if (plan && needsPreloadedOxc && /\.[cm]?tsx?(?:$|[?#])/.test(url)) await compiler().preloadOxc();
  const compiled = plan?.compile(loaded);
  if (!compiled) return plan?.isGuess ? nextLoad(url, { ...context, format }) : loaded;
  if (compiled.format === "module") return { ...loaded, ...compiled };
  // Without source, Node loads the file as `require.main`.
  const source = url === entryUrl ? undefined : viaRequireHook(compiled.source);
  return { ...loaded, format: "commonjs", source };
};
