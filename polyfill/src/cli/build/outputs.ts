import { readFileSync } from "node:fs";
import { basename, dirname, relative, sep } from "node:path";
import { edit, editCode } from "../../compile/edit.ts";
import type { FileOptions } from "../../compile/pipeline.ts";
import { compileFile } from "./compile-file.ts";
import { isCode } from "./names.ts";
import type { SourceMaps } from "./options.ts";
import { inlineSourceMap, linkSourceMap } from "./source-map-link.ts";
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
  const compiled = compileFile(readFileSync(input), input, settings);
  // A file that was lowered itself has been prepared for that.
  const mayImportLowered = format === "commonjs" && compiled.wasModule === false;
  const edits = specifierEdits(compiled.code, link, mayImportLowered);
  // Plain JavaScript needs no map, and keeps the link to any that it came with.
  if (!compiled.map || sourceMaps === "none") {
    return [{ path: target, text: editCode(compiled.code, edits) }];
  }
  const { code, map: edited } = edit({ code: compiled.code, map: compiled.map }, edits);
  const sources = [toURL(relative(dirname(target), input))];
  const map = { ...edited, file: basename(target), sources };
  if (sourceMaps === "inline") return [{ path: target, text: inlineSourceMap(code, map) }];
  return [
    { path: `${target}.map`, text: JSON.stringify(map) },
    { path: target, text: linkSourceMap(code, toURL(`${map.file}.map`)) },
  ];
}
