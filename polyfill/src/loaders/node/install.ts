import { installBunPlugin } from "./bun-plugin.ts";
import { installDenoHooks } from "./deno-hooks.ts";
import { hasSoundSyncHooks } from "./node-releases.ts";
import { compileForRequire, keepFormatOfImported } from "./require-hook.ts";
import { installRequireResolution } from "./require-resolve.ts";
import { sharedState } from "./shared-state.ts";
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
    const options = { parentURL: import.meta.url, data: sharedState() };
    if (!isHooksThread()) module.register("./async-hooks.js", options);
    compileForRequire();
  }
  installRequireResolution();
  process.setSourceMapsEnabled(true);
}
