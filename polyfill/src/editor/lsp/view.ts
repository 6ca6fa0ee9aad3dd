import type { Position, Range } from "vscode-languageserver-protocol";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Span } from "../../syntax/nodes.ts";
import type { TypedFile } from "../../typecheck/typed-file.ts";

/** A text whose places are named by offsets here, and by lines and columns in the protocol. */
class Lines {
  private readonly document: TextDocument;

  constructor(text: string) {
    this.document = TextDocument.create("", "", 0, text);
  }

  offset(position: Position): number {
    return this.document.offsetAt(position);
  }

  position(offset: number): Position {
    return this.document.positionAt(offset);
  }

  span({ start, end }: Range): Span {
    return { start: this.offset(start), end: this.offset(end) };
  }

  range({ start, end }: Span): Range {
    return { start: this.position(start), end: this.position(end) };
  }
}

/** One version of a file, as written and as the typed server has it. */
export class View {
  readonly file: TypedFile;
  readonly source: Lines;
  readonly code: Lines;

  constructor(file: TypedFile) {
    this.file = file;
    this.source = new Lines(file.source);
    this.code = new Lines(file.code);
  }

  toSource(range: Range): Range {
    return this.source.range(this.file.toSource(this.code.span(range)));
  }

  toSourceExactly(range: Range): Range | undefined {
    const span = this.file.toSourceExactly(this.code.span(range));
    return span && this.source.range(span);
  }
}
