/**
 * `--import native-jsx/register --import tsx`. For `require`, tsx reads each file itself and asks no
 * earlier hook, so it would turn JSX into calls of React. Such files are taken back from it.
 */
import { fs } from "../../project/files.ts";
import { allowsJsx, isPlainJavaScript } from "../../text/file-kinds.ts";
import { isOurs, loadModule, mayNeedCompiling } from "./load-module.ts";
import { loader } from "./require-hook.ts";

function compileIfJsx(path: string) {
  if (!isOurs(path) || !allowsJsx(path)) return undefined;
  const bytes = fs.readFileSync(path);
  const mayHoldJsx = !isPlainJavaScript(path) || mayNeedCompiling(bytes, "module");
  // tsx runs whatever is required as CommonJS.
  return mayHoldJsx ? loadModule(bytes, path, "commonjs") : undefined;
}

export function takeJsxBackFromTsx(): void {
  const handlers = loader._extensions;
  // No other loader gives both of these to one function.
  if (!handlers[".mjs"] || handlers[".mjs"] !== handlers[".tsx"]) return;
  for (const extension of Object.getOwnPropertyNames(handlers).filter(allowsJsx)) {
    const next = handlers[extension] ?? handlers[".js"];
    handlers[extension] = (loading, path) => {
      const compiled = compileIfJsx(path);
      if (compiled) loading._compile(compiled.source, path, compiled.format);
      else next(loading, path);
    };
  }
}
