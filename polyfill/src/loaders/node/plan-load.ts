import type { LoadFnOutput, LoadHookContext } from "node:module";
import { mayHoldJsx } from "../../syntax/scan-alone.ts";
import type { LoadedModule } from "./compile-module.ts";
import { declaredFormat, fileURLToPath, fs, isOurs, isPlainJavaScript } from "./files.ts";
import { loadModule } from "./load-module.ts";

const isScript = (format: unknown): boolean =>
  /^(?:module|commonjs|typescript)/.test(String(format));

export interface LoadPlan {
  /** What to tell the next hook. */
  context: LoadHookContext;
  /** Whether the file must be loaded again, with Node's own context, if it holds no JSX. */
  isGuess: boolean;
  /** Compiles what the next hook has returned. Undefined where there is nothing to do. */
  compile(loaded: LoadFnOutput): LoadedModule | undefined;
}

/** Node's syntax detection would warn that the package has no type, depending on where JSX starts. */
function mayBeUntypedJsx(path: string): boolean {
  if (declaredFormat(path)) return false;
  try {
    return mayHoldJsx(fs.readFileSync(path, "utf8"));
  } catch {
    // Another loader may provide the file, or else Node reports it.
    return false;
  }
}

/** The logic that the synchronous and the asynchronous load hook share. */
export function planLoad(url: string, context: LoadHookContext): LoadPlan | undefined {
  if (!url.startsWith("file:") || context.importAttributes?.type) return undefined;
  const path = fileURLToPath(url);
  if (!isOurs(path) || (context.format && !isScript(context.format))) return undefined;
  const isPlain = isPlainJavaScript(path);
  const isGuess = isPlain && !context.format && mayBeUntypedJsx(path);
  return {
    // Without a format, Node would refuse the extension or strip the types itself.
    context: isPlain && !isGuess ? context : { ...context, format: "module" },
    isGuess,
    compile: ({ format, source }) =>
      isScript(format ?? "module") ? loadModule(source ?? fs.readFileSync(path), path) : undefined,
  };
}
