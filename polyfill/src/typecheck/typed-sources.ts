import { readFileSync } from "node:fs";
import { statOf } from "../project/files.ts";
import { decodeSource } from "../text/decode.ts";
import { isPositioned } from "../text/errors.ts";
import { allowsJsx } from "../text/file-kinds.ts";
import { lastAtOrBefore } from "../text/integers.ts";
import { lineStarts, type Position, positionAt } from "../text/lines.ts";
import type { Diagnostic, JsxOptions } from "./compiler.ts";
import { publicMessage } from "./messages.ts";
import { isNative } from "./native-files.ts";
import { TypedFile } from "./typed-file.ts";

/** Differs whenever the file, or the list of what is in the folder, has changed. */
export function versionOf(path: string): string {
  const stats = statOf(path);
  return stats ? `${stats.ino} ${stats.size} ${stats.ctimeMs}` : "";
}

interface Entry {
  file: TypedFile;
  starts?: { code: number[]; source: number[] };
}

/** Gives TypeScript the typed text of a project's files, and takes its positions back. */
export class TypedSources {
  /** By file name. */
  readonly syntaxErrors = new Map<string, Diagnostic>();
  private readonly entries = new Map<string, Entry | undefined>();
  private readonly prelude: string;

  /** `prelude` goes at the top of each file that has JSX. */
  constructor(prelude = "") {
    this.prelude = prelude;
  }

  /** A file that projects share is read once, by the options of the first, which is its own. */
  read(fileName: string, options: JsxOptions): string | undefined {
    if (!allowsJsx(fileName)) return undefined;
    if (!this.entries.has(fileName)) this.entries.set(fileName, this.load(fileName, options));
    return this.entries.get(fileName)?.file.code;
  }

  /** Whether any file that was read has native JSX. */
  haveJsx(): boolean {
    return [...this.entries.values()].some(
      (entry) => entry && entry.file.code !== entry.file.source,
    );
  }

  private load(fileName: string, options: JsxOptions): Entry | undefined {
    const refuse = ({ line, column }: Position, message: string): void => {
      const position = { line: line - 1, character: column - 1 };
      this.syntaxErrors.set(fileName, { fileName, position, message });
    };
    try {
      const source = decodeSource(readFileSync(fileName), fileName);
      if (!isNative(source, options)) return undefined;
      const file = TypedFile.rewrite(source, fileName, this.prelude);
      if (!file.jsxError) return { file };
      refuse(positionAt(source, file.jsxError.offset), file.jsxError.reason);
    } catch (error) {
      // TypeScript has its own words for a file that cannot be read.
      if (error instanceof Error && "syscall" in error) return undefined;
      if (!isPositioned(error)) throw error;
      refuse(error, error.reason);
    }
    return undefined;
  }

  /** The diagnostic as the user gets it, if at all: in public names, at its place as written. */
  translate(diagnostic: Diagnostic): Diagnostic[] {
    const entry = this.entries.get(diagnostic.fileName ?? "");
    if (!entry || !diagnostic.position) {
      return [{ ...diagnostic, message: publicMessage(diagnostic) }];
    }
    const { file } = entry;
    entry.starts ??= { code: lineStarts(file.code), source: lineStarts(file.source) };
    const { code, source } = entry.starts;
    const offset = (code[diagnostic.position.line] ?? 0) + diagnostic.position.character;
    const found = file.translate({ ...diagnostic, start: offset, end: offset });
    if (!found) return [];
    const line = lastAtOrBefore(source, found.start);
    const position = { line, character: found.start - (source[line] ?? 0) };
    return [{ ...diagnostic, position, message: found.message }];
  }
}
