import { installBunPlugin } from "./loaders/node/bun-plugin.ts";
import { installDenoHooks } from "./loaders/node/deno-hooks.ts";
import { hasSoundSyncHooks } from "./loaders/node/node-releases.ts";
import { compileForRequire, keepFormatOfImported } from "./loaders/node/require-hook.ts";
import { installRequireResolution } from "./loaders/node/require-resolve.ts";
import { sharedState, turnOnReact } from "./loaders/node/shared-state.ts";
import { load, resolve } from "./loaders/node/sync-hooks.ts";

// For register-react.ts alone. Both entries share one loader, so they can be given in any order.
// A re-export would have the declarations name a file that is bundled, and not shipped.
export const _turnOnReact: () => void = turnOnReact;

const module = process.getBuiltinModule("node:module");

/** `--require` runs its file there too, and the thread must not register hooks for itself. */
function isHooksThread(): boolean {
  const { isMainThread, parentPort } = process.getBuiltinModule("node:worker_threads");
  return !isMainThread && parentPort === null;
}

function installLoader(): void {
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

installLoader();
