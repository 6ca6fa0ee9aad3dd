import { installBunPlugin } from "./bun-plugin.ts";
import { installDenoHooks } from "./deno-hooks.ts";
import { compileForRequire, keepFormatOfImported } from "./require-hook.ts";
import { installRequireResolution } from "./require-resolve.ts";
import { hasSoundSyncHooks } from "./support.ts";
import { sharedSwitches } from "./switches.ts";
import { load, resolve } from "./sync-hooks.ts";

const module = process.getBuiltinModule("node:module");

/** `--require` runs its file there too, and the thread must not register hooks for itself. */
function isHooksThread(): boolean {
  const { isMainThread, parentPort } = process.getBuiltinModule("node:worker_threads");
  return !isMainThread && parentPort === null;
}

export function installLoader(): void {
  if (process.versions.bun) {
    installBunPlugin();
    return;
  }
  if (process.versions.deno) {
    installDenoHooks();
  } else if (hasSoundSyncHooks(process.versions.node)) {
    module.registerHooks({ resolve, load });
    keepFormatOfImported();
  } else {
    const options = { parentURL: import.meta.url, data: sharedSwitches() };
    if (!isHooksThread()) module.register("./async-hooks.js", options);
    compileForRequire();
  }
  installRequireResolution();
  process.setSourceMapsEnabled(true);
}
