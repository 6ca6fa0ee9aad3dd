/** What one input becomes, and how that is written. */

import { spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { copyFileSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { compile } from "../../compile/compile.ts";
import type { Warning } from "../../compile/other-libraries.ts";
import { type FileOptions, transformFile } from "../../compile/pipeline.ts";
import { type Unit, withEdits } from "../../compile/unit.ts";
import { decodeSource } from "../../text/decode.ts";
import { isNamedForJsx } from "../../text/file-kinds.ts";
import type { SourceMap } from "../../text/source-map.ts";
import { type Edit, splice } from "../../text/splicer.ts";
import type { Input } from "./inputs.ts";
import type { SourceMaps } from "./options.ts";
import { isCode } from "./paths.ts";
import { type Link, specifierEdits } from "./specifiers.ts";

/** A file to write. Without `text` it is a copy of its input. */
export interface Output {
  path: string;
  text?: string;
}

const toURL = (path: string): string => path.split(sep).map(encodeURIComponent).join("/");

/** Prints the first warning about each library. */
export function warner(): (warning: Warning) => void {
  const libraries = new Set<string>();
  return ({ library, message }) => {
    if (!libraries.has(library)) console.error(`Warning: ${message}`);
    libraries.add(library);
  };
}

interface CompileOptions extends Pick<FileOptions, "format" | "language"> {
  warn(warning: Warning): void;
}

interface Settings extends CompileOptions {
  link: Link;
  sourceMaps: SourceMaps;
}

/** What the file `input` becomes: `target`, and its source map if that is a file. */
export function outputsOf(input: string, target: string, settings: Settings): Output[] {
  const { format, link, sourceMaps } = settings;
  if (!isCode(input)) {
    // A copy would still hold JSX, and fail only when it is run.
    if (isNamedForJsx(input)) throw new Error("Its extension must be in lower case.");
    return [{ path: target }];
  }
  const { code, map: edited } = compileFile(readFileSync(input), input, settings, (text, unit) => {
    // A file that was lowered itself has been prepared for that.
    const mayImportLowered = format === "commonjs" && unit !== undefined && !unit.facts.wasModule;
    return specifierEdits(text, link, mayImportLowered);
  });
  // Plain JavaScript needs no map, and keeps the link to any that it came with.
  if (!edited || sourceMaps === "none") return [{ path: target, text: code }];
  const sources = [toURL(relative(dirname(target), input))];
  const map = { ...edited, file: basename(target), sources };
  if (sourceMaps === "inline") return [{ path: target, text: inlineSourceMap(code, map) }];
  return [
    { path: `${target}.map`, text: JSON.stringify(map) },
    { path: target, text: linkSourceMap(code, toURL(`${map.file}.map`)) },
  ];
}

function linkSourceMap(code: string, url: string): string {
  return `${code}${code.endsWith("\n") ? "" : "\n"}//# sourceMappingURL=${url}\n`;
}

export function inlineSourceMap(code: string, map: object): string {
  const base64 = Buffer.from(JSON.stringify(map)).toString("base64");
  return linkSourceMap(code, `data:application/json;base64,${base64}`);
}

/** Writes under temporary names first, so that each output is either the old one or whole. */
export function writeOutputs(input: Input, outputs: Output[]): void {
  const temporaries = new Map<string, string>();
  try {
    for (const { path, text } of outputs) {
      mkdirSync(dirname(path), { recursive: true });
      const temporary = join(dirname(path), `.native-jsx-${randomUUID()}`);
      temporaries.set(temporary, path);
      if (text === undefined) copyFileSync(input.path, temporary);
      else writeFileSync(temporary, text, { mode: path.endsWith(".map") ? 0o666 : input.mode });
    }
    for (const [temporary, path] of temporaries) renameSync(temporary, path);
  } catch (error) {
    for (const temporary of temporaries.keys()) rmSync(temporary, { force: true });
    throw error;
  }
}

function nodeAccepts(source: string): boolean {
  return ["module", "commonjs"].some((type) => {
    const args = ["--check", `--input-type=${type}`];
    return spawnSync(process.execPath, args, { input: source }).status === 0;
  });
}

/** Throws for a syntax error. Node has the last word, as it may know syntax that we do not. */
function checkPlainJavaScript(source: string, filename: string): void {
  try {
    compile(source, { filename, sourceType: "detect" });
  } catch (error) {
    if (!nodeAccepts(source)) throw error;
  }
}

/** JavaScript that needs no change comes back with no map, and only the caller's edits. */
export function compileFile(
  bytes: Uint8Array,
  filename: string,
  { format, language, warn }: CompileOptions,
  editsFor: (code: string, unit?: Unit) => Edit[] = () => [],
): { code: string; map?: SourceMap } {
  const source = decodeSource(bytes, filename);
  const lastStep = (unit: Unit): Unit => withEdits(unit, editsFor(unit.code, unit));
  const compiled = transformFile(source, filename, { format, language, validate: true, lastStep });
  if (!compiled) {
    checkPlainJavaScript(source, filename);
    return { code: splice({ code: source }, editsFor(source)).code };
  }
  if (format === "commonjs" && compiled.format === "module") {
    throw new Error(
      'It awaits at its top level, which CommonJS cannot. Set "type": "module" for the output.',
    );
  }
  if (compiled.facts.warning) warn(compiled.facts.warning);
  return compiled;
}
