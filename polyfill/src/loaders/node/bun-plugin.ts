/** Bun resolves specifiers, removes types and lowers by itself, and reads no map from a plugin. */
import { fs } from "../../project/files.ts";
import { extensionPattern, isPlainJavaScript, isTypeScript } from "../../text/file-kinds.ts";
import { compiler, project } from "./cached-compile.ts";
import { isOurs, mayNeedCompiling } from "./load-module.ts";
import { isReactOn, warnOnce } from "./shared-state.ts";

type OnLoad = (file: { path: string }) => { contents: string; loader: string };

declare const Bun: {
  plugin(plugin: {
    name: string;
    setup(build: { onLoad(files: { filter: RegExp }, load: OnLoad): void }): void;
  }): void;
};

// A plugin must answer for each file that it has asked for.
const filter = new RegExp(
  `${extensionPattern(({ jsx, plain }) => jsx && !plain)}$|^(?!.*[\\\\/]node_modules[\\\\/]).*${extensionPattern(({ plain }) => plain)}$`,
);

const load: OnLoad = ({ path }) => {
  const bytes = fs.readFileSync(path);
  const isPlain = isPlainJavaScript(path) && !(isOurs(path) && mayNeedCompiling(bytes, "module"));
  if (isPlain) return { contents: bytes.toString(), loader: "js" };
  const language = project.languageOptionsFor(path);
  const jsxImportSource = language instanceof Error ? undefined : language?.jsxImportSource;
  const { code, warning } = compiler().desugarOnly(bytes, path, {
    react: isReactOn(),
    jsxImportSource,
  });
  if (warning) warnOnce(warning);
  return { contents: code, loader: isTypeScript(path) ? "ts" : "js" };
};

export function installBunPlugin(): void {
  Bun.plugin({ name: "native-jsx", setup: (build) => build.onLoad({ filter }, load) });
}
