import type { Compiled, CompileOptions } from "./desugar/compile.ts";
import { compileAnyDepth } from "./desugar/compile-any-depth.ts";
import { compileTypeScript, typeScriptLanguage } from "./desugar/compile-typescript.ts";
import { reactForm } from "./desugar/react-form.ts";
import { mayHoldJsx } from "./loaders/may-hold-jsx.ts";
import { errorsAfterJsx } from "./syntax/parse.ts";

export interface FileOptions extends Omit<CompileOptions, "filename" | "form"> {
  /** Gives elements the prototype that presents them to React. */
  react?: boolean | undefined;
}

function sourceTypeByExtension(filename: string): CompileOptions["sourceType"] {
  if (/\.m[jt]s$/.test(filename)) return "module";
  return /\.c[jt]s$/.test(filename) ? "commonjs" : "detect";
}

/**
 * Compiles a file by its extension: .jsx, .tsx, .ts, .mts or .cts, and anything else as JavaScript.
 * Returns undefined for a .js, .mjs or .cjs file without JSX. That is for the engine to judge,
 * which may know syntax that the parser does not.
 */
export function transformFile(
  source: string,
  filename: string,
  fileOptions: FileOptions = {},
): Compiled | undefined {
  const sourceType = fileOptions.sourceType ?? sourceTypeByExtension(filename);
  const form = fileOptions.react ? reactForm : undefined;
  const options = { ...fileOptions, filename, sourceType, form };
  const lang = typeScriptLanguage(filename);
  if (lang) return compileTypeScript(source, lang, options);
  if (filename.endsWith(".jsx")) return compileAnyDepth(source, options);
  if (!mayHoldJsx(source)) return undefined;
  try {
    const compiled = compileAnyDepth(source, options);
    return compiled.code === source ? undefined : compiled;
  } catch (error) {
    if (error instanceof SyntaxError && !errorsAfterJsx.has(error)) return undefined;
    throw error;
  }
}
