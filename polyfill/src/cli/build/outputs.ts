/** What one input becomes, and how that is written. */
import { randomUUID } from "node:crypto";
import { copyFileSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import type { FileOptions } from "../../compile/pipeline.ts";
import { compileFile } from "./compile-file.ts";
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

export interface Settings extends Pick<FileOptions, "format" | "language"> {
  link: Link;
  sourceMaps: SourceMaps;
}

/** What the file `input` becomes: `target`, and its source map if that is a file. */
export function outputsOf(input: string, target: string, settings: Settings): Output[] {
  const { format, link, sourceMaps } = settings;
  if (!isCode(input)) {
    // A copy would still hold JSX, and fail only when it is run.
    if (/\.[jt]sx$/i.test(input)) throw new Error("Its extension must be in lower case.");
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
