import { createEsbuildPlugin } from "unplugin";
import type { Options } from "./options.ts";
import { createHooks } from "./plugin.ts";

export default function nativeJSX(options: Options = {}): {
  name: string;
  setup(build: unknown): void | Promise<void>;
} {
  let root = process.cwd();
  return createEsbuildPlugin(() => ({
    ...createHooks(options, () => root),
    // esbuild reads specifiers as TypeScript does.
    resolveId: undefined,
    esbuild: {
      onLoadFilter: /\.(?:[jt]sx|[cm]?js)$/,
      loader: "js",
      config({ absWorkingDir }) {
        root = absWorkingDir ?? root;
      },
    },
  }))();
}
