import { readFileSync } from "node:fs";
import { decodeSource } from "../text/decode.ts";
import { isPositioned } from "../text/errors.ts";
import { lastAtOrBefore } from "../text/integers.ts";
import { lineStarts, type Position, positionAt } from "../text/lines.ts";
import type { Diagnostic, JsxOptions } from "./compiler.ts";
import { publicMessage } from "./messages.ts";
import { isNative, mayBeJsx } from "./native-files.ts";
import { TypedFile } from "./typed-file.ts";

interface Entry {
  file: TypedFile;
  starts?: { code: number[]; source: number[] };
}

/** Gives TypeScript the typed text of a project's files, and takes its positions back. */
export class TypedSources {
  /** By file name. */
  readonly syntaxErrors = new Map<string, Diagnostic>();
  private readonly entries = new Map<string, Entry | undefined>();

  /** A file that projects share is read once, by the options of the first, which is its own. */
  read(fileName: string, options: JsxOptions): string | undefined {
    if (!mayBeJsx(fileName)) return undefined;
    if (!this.entries.has(fileName)) this.entries.set(fileName, this.load(fileName, options));
    return this.entries.get(fileName)?.file.code;
  }

  private load(fileName: string, options: JsxOptions): Entry | undefined {
    const refuse = ({ line, column }: Position, message: string): void => {
      const position = { line: line - 1, character: column - 1 };
      this.syntaxErrors.set(fileName, { fileName, position, message });
    };
    try {
      const source = decodeSource(readFileSync(fileName), fileName);
      if (!isNative(source, options)) return undefined;
      const file = TypedFile.rewrite(source, fileName);
      if (!file.fault) return { file };
      refuse(positionAt(source, file.fault.offset), file.fault.reason);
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
