import { readFileSync } from "node:fs";
import { type Desugared, desugar } from "../desugar/desugar.ts";
import { lastAtOrBefore } from "../desugar/search.ts";
import { decodeSource } from "../loaders/decode.ts";
import { isPositioned } from "../syntax/errors.ts";
import { lineStarts } from "../syntax/lines.ts";
import { scan } from "../syntax/scan.ts";
import type { Diagnostic, JsxOptions } from "./compiler.ts";
import { typedForm } from "./form.ts";
import { isNative } from "./import-source.ts";

/** TypeScript reads JSX in every file but .ts, .mts and .cts. */
const mayBeJsx = /\.(?:tsx|jsx|[cm]?js)$/;

interface DesugaredFile extends Desugared {
  source: string;
  starts?: { code: number[]; source: number[] };
}

/** Text that repeats the source, as the first mention of a tag does, maps column by column. */
function writtenAt({ code, source, pieces }: DesugaredFile, offset: number): number {
  const piece = pieces[lastAtOrBefore(pieces, offset, ({ outputStart }) => outputStart)];
  if (!piece) return offset;
  const before = code.slice(piece.outputStart, offset);
  return piece.sourceStart + (source.startsWith(before, piece.sourceStart) ? before.length : 0);
}

/** Gives TypeScript the desugared text of a project's files, and takes its positions back. */
export class Sources {
  /** By file name. TypeScript gets the text of such a file as it is. */
  readonly syntaxErrors = new Map<string, Diagnostic>();
  private readonly files = new Map<string, DesugaredFile>();
  private readonly texts = new Map<string, string | undefined>();

  /** A file that projects share is read once, by the options of the first, which is its own. */
  read(fileName: string, options: JsxOptions): string | undefined {
    if (!mayBeJsx.test(fileName)) return undefined;
    if (!this.texts.has(fileName)) this.texts.set(fileName, this.desugar(fileName, options));
    return this.texts.get(fileName);
  }

  private desugar(fileName: string, options: JsxOptions): string | undefined {
    try {
      const source = decodeSource(readFileSync(fileName), fileName);
      if (!isNative(source, options)) return undefined;
      const parsed = scan(source, { filename: fileName, sourceType: "detect", typescript: true });
      if (parsed.literals.length === 0) return undefined;
      const file = { source, ...desugar(parsed, typedForm, true) };
      this.files.set(fileName, file);
      return file.code;
    } catch (error) {
      // TypeScript has its own words for a file that cannot be read.
      if (error instanceof Error && "syscall" in error) return undefined;
      if (!isPositioned(error)) throw error;
      const position = { line: error.line - 1, character: error.column - 1 };
      this.syntaxErrors.set(fileName, { fileName, position, message: error.reason });
      return undefined;
    }
  }

  /** The same diagnostic, at its place in the file as written. */
  locate(diagnostic: Diagnostic): Diagnostic {
    const file = this.files.get(diagnostic.fileName ?? "");
    if (!file || !diagnostic.position) return diagnostic;
    file.starts ??= { code: lineStarts(file.code), source: lineStarts(file.source) };
    const { code, source } = file.starts;
    const { line, character } = diagnostic.position;
    const offset = writtenAt(file, (code[line] ?? 0) + character);
    const sourceLine = lastAtOrBefore(source, offset, (start) => start);
    const position = { line: sourceLine, character: offset - (source[sourceLine] ?? 0) };
    return { ...diagnostic, position };
  }
}
