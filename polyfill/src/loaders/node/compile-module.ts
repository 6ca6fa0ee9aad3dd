/** The part of the loader that needs the compiler. It is loaded for the first file that does. */
import { compile } from "../../compile/compile.ts";
import { reactForm } from "../../compile/desugar/react-form.ts";
import type { Lowered } from "../../compile/lower.ts";
import { type FileOptions, transformFile } from "../../compile/pipeline.ts";
import { type ExportList, exportsOf } from "../../compile/to-commonjs.ts";
import { type Format, isPlainJavaScript, pathToFileURL } from "../../project/files.ts";
import { decodeSource } from "../../text/decode.ts";
import { isPositioned } from "../../text/errors.ts";

export { preloadOxc } from "../../syntax/oxc/oxc.ts";

const { extname } = process.getBuiltinModule("node:path");

export interface LoadedModule {
  format: Format;
  source: string;
  /** Of a file whose `export` statements have become CommonJS. */
  exports?: ExportList | undefined;
}

export interface ModuleFile {
  path: string;
  /** Undefined where the syntax decides. */
  format: Format | undefined;
  react: boolean;
  hasUsing: boolean;
  coverage: boolean;
}

function transformInput(
  input: string | Uint8Array,
  path: string,
  options: FileOptions,
): Lowered | undefined {
  // A command has no extension.
  const transform = (text: string) =>
    transformFile(text, extname(path) ? path : `${path}.tsx`, options);
  if (typeof input === "string") return transform(input.replace(/^\uFEFF/, ""));
  let source: string;
  try {
    source = decodeSource(input, path);
  } catch (error) {
    // Node tolerates invalid bytes, so a file that it runs alone must still run.
    if (isPlainJavaScript(path) && !transform(new TextDecoder().decode(input))) return undefined;
    throw error;
  }
  return transform(source);
}

/** The frames of the parser tell a user nothing. */
function withUserStack<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (isPositioned(error)) {
      const { message, filename, line, column } = error;
      error.stack = `SyntaxError: ${message}\n    at ${filename}:${line}:${column}`;
    }
    throw error;
  }
}

/** Undefined for a file that Node runs as it is. */
export function compileModule(
  input: string | Uint8Array,
  { path, format, ...settings }: ModuleFile,
  language: FileOptions["language"],
): LoadedModule | undefined {
  const options: FileOptions = { ...settings, format, language };
  const compiled = withUserStack(() => transformInput(input, path, options));
  if (!compiled) return undefined;
  const { wasModule } = compiled;
  // On a line of its own. It tells the loader to read the file's specifiers as those of imports.
  const mark = '"use strict"; module.wasModule = true;\n';
  const code = wasModule ? mark + compiled.code.replace(/^#!/, "//") : compiled.code;
  const mappings = (wasModule ? ";" : "") + compiled.map.mappings;
  // Node decodes each map at start-up, and can read the source from disk when it needs it.
  const sources = [pathToFileURL(path).href];
  const map = JSON.stringify({ ...compiled.map, mappings, sources, sourcesContent: undefined });
  const mapUrl = `data:application/json;base64,${Buffer.from(map).toString("base64")}`;
  return {
    format: compiled.format,
    // The name is split so that no tool takes this line for the map of this file.
    source: `${code}\n//# source${"MappingURL"}=${mapUrl}\n`,
    exports: wasModule ? exportsOf(code) : undefined,
  };
}

/** Replaces the JSX alone, so that every line keeps its number. */
export function desugarOnly(bytes: Uint8Array, filename: string, react: boolean): string {
  const form = react ? reactForm : undefined;
  const options = { filename, sourceType: "detect", validate: false, strip: false, form } as const;
  return withUserStack(() => compile(decodeSource(bytes, filename), options).code);
}
