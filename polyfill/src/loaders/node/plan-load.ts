/** The logic that the synchronous and the asynchronous load hook share. */
import type { LoadFnOutput, LoadHookContext } from "node:module";
import { declaredFormat, fileURLToPath, fs } from "../../project/files.ts";
import { type Format, isPlainJavaScript } from "../../text/file-kinds.ts";
import type { LoadedModule } from "./compile-module.ts";
import { noteLoaded } from "./import-bridge.ts";
import { isOurs, isOwnScript, loadModule, preview, previews, toBuffer } from "./load-module.ts";
import { isEntry } from "./resolve.ts";
import { jsonStandIn, loweredStandIn, withRealRequire } from "./stand-ins.ts";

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

function asImported(url: string, { format, source, facts }: LoadedModule): LoadFnOutput {
  const { exports } = facts;
  if (format === "module") return { format, source };
  return exports && !isEntry(url)
    ? { format: "module", source: loweredStandIn(url, exports) }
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
  // Where only its syntax tells the format, the file is compiled before the next hook is asked.
  const early = needsFormat && !declared ? preview(path) : undefined;
  const found = declared ?? early?.compiled?.format ?? (isPlain && early ? undefined : "module");
  const told = needsFormat ? found : hint;

  function finish(loaded: LoadFnOutput): LoadFnOutput {
    const { format } = loaded;
    if (format && !isScript(format)) return loaded;
    const goal = format && told && format !== told ? goalOf(format) : declared;
    const source = loaded.source == null ? fs.readFileSync(path) : toBuffer(loaded.source);
    const seen = previews.get(path);
    const isPreviewed = !goal && typeof source !== "string" && seen?.bytes.equals(source);
    const compiled = isPreviewed ? seen?.compiled : loadModule(source, path, goal);
    previews.delete(path);
    const isModule = (compiled?.format ?? format) === "module";
    if (isModule && goal !== "module") noteLoaded(url, path, compiled?.facts.links ?? source);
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
  const source = jsonStandIn(url, fs.readFileSync(fileURLToPath(url), "utf8"));
  return { format: "module", source, shortCircuit: true };
}
