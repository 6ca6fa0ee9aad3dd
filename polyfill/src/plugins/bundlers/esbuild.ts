import type { PluginBuild } from "esbuild";
import { checkOptions, type Options, selectFile } from "../options.ts";
import { esbuildHooks } from "./hooks.ts";

export default function nativeJSX(options: Options = {}): {
  name: string;
  setup(build: unknown): void | Promise<void>;
} {
  checkOptions(options);
  return {
    name: "native-jsx",
    setup(build: PluginBuild) {
      const root = build.initialOptions.absWorkingDir ?? process.cwd();
      return esbuildHooks((id) => selectFile(id, options, root), options.react).setup(build);
    },
  };
}
