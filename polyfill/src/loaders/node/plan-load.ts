/** The logic that the synchronous and the asynchronous load hook share. */
import type { LoadFnOutput, LoadHookContext } from "node:module";
import {
  declaredFormat,
  type Format,
  fileURLToPath,
  fs,
  isPlainJavaScript,
} from "../../project/files.ts";
import { CompilerNotReady, onDemand } from "./bundles.ts";
import type { LoadedModule } from "./compile-module.ts";
import { isOurs, isOwnScript, loadModule, toBuffer } from "./load-module.ts";
import { withRealRequire } from "./real-require.ts";
import { isEntry, looseModules } from "./resolve.ts";

export interface LoadPlan {
  /** What to tell the next hook. */
  context: LoadHookContext;
  /** Compiles what the next hook has returned. */
  finish(loaded: LoadFnOutput): LoadFnOutput;
}

const isScript = (format: string): boolean => /^(?:module|commonjs|typescript)/.test(format);

/** Node has formats such as "module-typescript". */
const goalOf = (format: string): Format | undefined =>
  /^(?:module|commonjs)/.exec(format)?.[0] as Format | undefined;

/** Where only its syntax tells a file's format, it is compiled before the next hook is asked. */
function preview(path: string): { bytes: Buffer; compiled: LoadedModule | undefined } | undefined {
  try {
    const bytes = fs.readFileSync(path);
    return { bytes, compiled: loadModule(bytes, path, undefined) };
  } catch (error) {
    if (error instanceof CompilerNotReady) throw error;
    // The next hook may provide or repair the file. If not, the error comes again.
    return undefined;
  }
}

function asImported(url: string, { format, source, exports }: LoadedModule): LoadFnOutput {
  if (format === "module") return { format, source };
  return exports && !isEntry(url)
    ? { format: "module", source: onDemand().loweredStandIn(url, exports) }
    : { format, source: withRealRequire(source) };
}

export function planLoad(url: string, context: LoadHookContext): LoadPlan | undefined {
  const { format: hint, importAttributes } = context;
  if (!url.startsWith("file:") || importAttributes?.type || (hint && !isScript(hint))) return;
  const path = fileURLToPath(url);
  if (!isOurs(path) && !(isEntry(url) && isOwnScript(path))) return;

  const isPlain = isPlainJavaScript(path);
  const declared = hint ? goalOf(hint) : declaredFormat(path);
  // Without a format, `import` would refuse the extension, or look for one with its own parser.
  const needsFormat = importAttributes !== undefined && !hint;
  const early = needsFormat && !declared ? preview(path) : undefined;
  const found = declared ?? early?.compiled?.format ?? (isPlain && early ? undefined : "module");
  const told = needsFormat ? found : hint;

  function finish(loaded: LoadFnOutput): LoadFnOutput {
    const { format } = loaded;
    if (format && !isScript(format)) return loaded;
    const goal = format && told && format !== told ? goalOf(format) : declared;
    const source = loaded.source == null ? fs.readFileSync(path) : toBuffer(loaded.source);
    const isPreviewed = !goal && typeof source !== "string" && early?.bytes.equals(source);
    const compiled = isPreviewed ? early?.compiled : loadModule(source, path, goal);
    const isModule = (compiled?.format ?? format) === "module";
    if (isModule && goal !== "module") looseModules.set(url, compiled?.source ?? source);
    if (!compiled) return loaded;
    const result = importAttributes ? asImported(url, compiled) : compiled;
    const { responseURL } = loaded as { responseURL?: string };
    return { format: result.format, source: result.source, responseURL } as LoadFnOutput;
  }
  return { context: told === hint ? context : { ...context, format: told }, finish };
}

/** What to load in place of a file that the next hook has refused with `error`. */
export function loadAfterError(url: string, error: unknown): LoadFnOutput {
  const { code = "" } = Object(error) as { code?: string };
  const lacksAttribute = /^ERR_IMPORT_(?:ATTRIBUTE|ASSERTION_TYPE)_MISSING$/.test(code);
  if (!lacksAttribute || !/^file:[^?#]*\.json(?:$|[?#])/.test(url)) throw error;
  const source = onDemand().jsonStandIn(url, fs.readFileSync(fileURLToPath(url), "utf8"));
  return { format: "module", source, shortCircuit: true };
}
