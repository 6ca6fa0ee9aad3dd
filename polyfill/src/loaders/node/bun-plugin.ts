/** Bun resolves specifiers, removes types and lowers by itself, and reads no map from a plugin. */
import { fs } from "../../project/files.ts";
import { isPlainJavaScript } from "../../text/file-kinds.ts";
import { compiler } from "./cached-compile.ts";
import { isOurs, mayNeedCompiling } from "./load-module.ts";
import { isReactOn } from "./shared-state.ts";

type OnLoad = (file: { path: string }) => { contents: string; loader: string };

declare const Bun: {
  plugin(plugin: {
    name: string;
    setup(build: { onLoad(files: { filter: RegExp }, load: OnLoad): void }): void;
  }): void;
};

// A plugin must answer for each file that it has asked for.
const filter = /\.[jt]sx$|^(?!.*[\\/]node_modules[\\/]).*\.[cm]?js$/;

const load: OnLoad = ({ path }) => {
  const bytes = fs.readFileSync(path);
  const isPlain = isPlainJavaScript(path) && !(isOurs(path) && mayNeedCompiling(bytes, "module"));
  return {
    contents: isPlain ? bytes.toString() : compiler().desugarOnly(bytes, path, isReactOn()),
    loader: path.endsWith(".tsx") ? "ts" : "js",
  };
};

export function installBunPlugin(): void {
  Bun.plugin({ name: "native-jsx", setup: (build) => build.onLoad({ filter }, load) });
}
