import { createUnplugin } from "unplugin";
import type { Options } from "./options.ts";
import { createHooks } from "./plugin.ts";

export default function nativeJSX(options: Options = {}): { name: string } {
  return createUnplugin<void, false>(() => createHooks(options, () => process.cwd())).rollup();
}
