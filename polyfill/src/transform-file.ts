import {
  type Compiled,
  type CompileOptions,
  compile,
  typeScriptLanguage,
} from "./desugar/compile.ts";
import { reactForm } from "./desugar/react-form.ts";
import { mayHoldJsx } from "./syntax/scan-alone.ts";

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
  if (typeScriptLanguage(filename) || filename.endsWith(".jsx")) return compile(source, options);
  if (!mayHoldJsx(source) || !compile(source, { ...options, validate: false }).holdsJsx) {
    return undefined;
  }
  return compile(source, options);
}
