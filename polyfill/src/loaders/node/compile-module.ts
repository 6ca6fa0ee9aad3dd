/** The part of the loader that needs the compiler. It is loaded for the first file that does. */

import { prepend } from "../../compile/commonjs.ts";
import { compile } from "../../compile/compile.ts";
import type { ElementForm } from "../../compile/desugar/element-form.ts";
import { objectLiteralForm } from "../../compile/desugar/object-literal.ts";
import { reactForm } from "../../compile/desugar/react-form.ts";
import { type Warning, warningFor } from "../../compile/other-libraries.ts";
import { type FileOptions, type TransformedFile, transformFile } from "../../compile/pipeline.ts";
import { type Facts, type Unit, withEdits } from "../../compile/unit.ts";
import { pathToFileURL } from "../../project/files.ts";
import type { ParsedSource } from "../../syntax/nodes.ts";
import { provideOxc } from "../../syntax/oxc/oxc.ts";
import { decodeSource } from "../../text/decode.ts";
import { isPositioned } from "../../text/errors.ts";
import { type Format, isPlainJavaScript } from "../../text/file-kinds.ts";

export { linksOfPlain } from "../../compile/module-links.ts";

export const preloadOxc = async (): Promise<void> => provideOxc(await import("oxc-transform"));

const { extname } = process.getBuiltinModule("node:path");

export interface LoadedModule {
  format: Format;
  source: string;
  facts: Facts;
}

export interface ModuleFile {
  path: string;
  /** Undefined where the syntax decides. */
  format: Format | undefined;
  react: boolean;
  hasUsing: boolean;
  coverage: boolean;
  /** A debugger on another machine cannot read the source from disk. */
  embedsSource: boolean;
}

function transformInput(
  input: string | Uint8Array,
  path: string,
  options: FileOptions,
): TransformedFile | undefined {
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

/** Tells the loader to read the file's specifiers as those of imports. */
function markIfLowered(unit: Unit): Unit {
  if (!unit.facts.wasModule) return unit;
  return withEdits(unit, [prepend(unit.code, "module.wasModule = true;")]);
}

/** Undefined for a file that Node runs as it is. */
export function compileModule(
  input: string | Uint8Array,
  { path, embedsSource, ...settings }: ModuleFile,
  language: FileOptions["language"],
): LoadedModule | undefined {
  const links = settings.format !== "module";
  const options: FileOptions = { ...settings, language, links, lastStep: markIfLowered };
  const compiled = withUserStack(() => transformInput(input, path, options));
  if (!compiled) return undefined;
  const { code, format, facts } = compiled;
  // Node decodes each map at start-up, and can read the source from disk when it needs it.
  const sourcesContent = embedsSource ? compiled.map.sourcesContent : undefined;
  const sources = [pathToFileURL(path).href];
  const map = JSON.stringify({ ...compiled.map, sources, sourcesContent });
  const mapUrl = `data:application/json;base64,${Buffer.from(map).toString("base64")}`;
  // The name is split so that no tool takes this line for the map of this file.
  return { format, facts, source: `${code}\n//# source${"MappingURL"}=${mapUrl}\n` };
}

/** Replaces the JSX alone, so that every line keeps its number. */
export function desugarOnly(
  bytes: Uint8Array,
  filename: string,
  settings: Parameters<typeof warningFor>[2],
): { code: string; warning: Warning | undefined } {
  let warning: Warning | undefined;
  const form = (parsed: ParsedSource): ElementForm => {
    warning = warningFor(parsed, filename, settings);
    return settings.react ? reactForm(parsed, {}) : objectLiteralForm(parsed);
  };
  const options = { filename, sourceType: "detect", validate: false, strip: false, form } as const;
  const { code } = withUserStack(() => compile(decodeSource(bytes, filename), options));
  return { code, warning };
}
