/** CommonJS bundles: they load fastest, and not every Node lets a hook `require` an ES module. */
import type * as Compiler from "./compile-module.ts";
import type * as OnDemand from "./on-demand.ts";

const { createRequire } = process.getBuiltinModule("node:module");

export const load = (path: string): unknown => createRequire(import.meta.url)(path);
export const compilerPath = "./compile-module.cjs";

let loadedCompiler: typeof Compiler | undefined;
let loadedOnDemand: typeof OnDemand | undefined;
let mustBePrepared = false;

export class CompilerNotReady extends Error {}

export function compiler(): typeof Compiler {
  if (mustBePrepared) throw new CompilerNotReady();
  loadedCompiler ??= load(compilerPath) as typeof Compiler;
  return loadedCompiler;
}

/**
 * For a thread that cannot `require` Oxc, which is an ES module. From now on `compiler` throws,
 * until the function that this returns has run.
 */
export function holdCompiler(): () => Promise<void> {
  mustBePrepared = true;
  return async () => {
    // Where addons are forbidden, JSX is compiled without it.
    await (load(compilerPath) as typeof Compiler).preloadOxc().catch(() => {});
    mustBePrepared = false;
  };
}

export function onDemand(): typeof OnDemand {
  loadedOnDemand ??= load("./on-demand.cjs") as typeof OnDemand;
  return loadedOnDemand;
}
