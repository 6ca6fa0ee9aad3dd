import module from "node:module";
import { installDenoHooks } from "./deno-hooks.ts";
import { allowExtensionlessRequire, installRequireHook } from "./require-hook.ts";
import { hasSoundSyncHooks } from "./support.ts";
import { sharedSwitches } from "./switches.ts";
import { load, resolve } from "./sync-hooks.ts";

export function installLoader(): void {
  if (process.versions.deno) {
    installDenoHooks();
  } else if (hasSoundSyncHooks(process.versions.node)) {
    module.registerHooks({ resolve, load });
  } else {
    module.register("./async-hooks.js", import.meta.url, { data: sharedSwitches() });
    installRequireHook();
  }
  allowExtensionlessRequire();
  process.setSourceMapsEnabled(true);
}
