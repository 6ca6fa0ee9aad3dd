import { readFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import type {
  DidChangeTextDocumentParams,
  Position,
  Range,
  TextDocumentItem,
} from "vscode-languageserver-protocol";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Span } from "../../syntax/nodes.ts";
import { decodeSource } from "../../text/decode.ts";
import { isTypeScript } from "../../text/file-kinds.ts";
import type { JsxOptions } from "../../typecheck/compiler.ts";
import { helpersFile } from "../../typecheck/load-compiler.ts";
import { isNative, isNativeByDefault } from "../../typecheck/native-files.ts";
import { TypedFile } from "../../typecheck/typed-file.ts";
import { versionOf } from "../../typecheck/typed-sources.ts";
import { fallbackNote } from "../routing.ts";

interface Entry {
  /** Its name for the typed server. */
  uri: string;
  /** The editor's text, while the file is open there. */
  open?: TextDocument | undefined;
  /** Known once a project is seen to hold the file. Never for a file that cannot have JSX. */
  options?: JsxOptions;
  /** Tells whether the file on disk is still the one that was read. */
  stamp?: string | undefined;
  /** What the typed server has in place of the file on disk. */
  view?: View | undefined;
}

/** Editors and TypeScript differ in what they escape in a URI, and in the case of a drive's letter. */
export function pathOf(uri: string): string {
  if (!uri.startsWith("file:")) return uri;
  return fileURLToPath(uri).replace(/^[a-z]:/, (drive) => drive.toUpperCase());
}

const rereadInterval = 1000;

const importsOf = (document: TextDocument): string =>
  `${document.getText().match(/\b(?:from|import|require|path|types)[\s(=]*["'][^"'\n]*/g)}`;

/**
 * Keeps the typed server's texts. A language server reads no file through its client, so every file
 * with JSX is open in it, whether it is in the editor or not.
 */
export class Documents {
  /** Whether the projects may have gained files since `adopt`. Finding them takes a while. */
  mayNeedOthers = true;
  private version = 0;
  private rereadAt = 0;
  private readonly entries = new Map<string, Entry>();
  private readonly send: (method: string, params: object) => void;
  private readonly log: (text: string) => void;

  constructor(send: Documents["send"], log: Documents["log"]) {
    this.send = send;
    this.log = log;
  }

  /** Undefined where the typed server reads the file from disk. */
  view(uri: string): View | undefined {
    return this.entries.get(pathOf(uri))?.view;
  }

  inEditor(): TextDocument[] {
    return [...this.entries.values()].flatMap(({ open }) => open ?? []);
  }

  open({ uri, languageId, version, text }: TextDocumentItem): void {
    const entry = this.entry(uri);
    entry.open = TextDocument.create(uri, languageId, version, text);
    this.update([entry]);
  }

  change({ textDocument, contentChanges }: DidChangeTextDocumentParams): void {
    const entry = this.entry(textDocument.uri);
    if (!entry.open) return;
    const before = importsOf(entry.open);
    TextDocument.update(entry.open, contentChanges, textDocument.version);
    this.mayNeedOthers ||= importsOf(entry.open) !== before;
    this.update([entry]);
  }

  close(uri: string): void {
    const entry = this.entry(uri);
    entry.open = undefined;
    this.update([entry]);
  }

  /** Takes in the files that the projects hold. */
  adopt(optionsByFile: Map<string, JsxOptions>): void {
    const entries: Entry[] = [];
    for (const [fileName, options] of optionsByFile) {
      const entry = this.entry(pathToFileURL(fileName).href);
      if (entry.options && isNativeByDefault(entry.options) === isNativeByDefault(options))
        continue;
      entry.options = options;
      entries.push(entry);
    }
    this.update(entries);
  }

  /** Something may have happened to the files on disk. */
  invalidate(): void {
    this.mayNeedOthers = true;
    this.rereadAt = 0;
  }

  /** Not every editor reports changes on disk, so this looks for them now and then. */
  rereadChanged(): void {
    if (Date.now() < this.rereadAt) return;
    this.rereadAt = Date.now() + rereadInterval;
    const changed = [...this.entries].filter(
      ([path, { options, open, stamp }]) => options && !open && stamp !== versionOf(path),
    );
    this.mayNeedOthers ||= changed.length > 0;
    this.update(changed.map(([, entry]) => entry));
  }

  private entry(uri: string): Entry {
    const entry = this.entries.get(pathOf(uri)) ?? { uri };
    this.entries.set(pathOf(uri), entry);
    return entry;
  }

  private rewrite(entry: Entry): TypedFile | undefined {
    const { options, open } = entry;
    if (!options) return undefined;
    const path = pathOf(entry.uri);
    try {
      entry.stamp = versionOf(path);
      const source = open?.getText() ?? (entry.stamp && decodeSource(readFileSync(path), path));
      if (!source || !isNative(source, options)) return undefined;
      // The list of a project's files is not ours to extend.
      const file = TypedFile.rewrite(
        source,
        path,
        `/// <reference path="${helpersFile(path)}" />\n`,
      );
      return open || file.code !== source ? file : undefined;
    } catch (error) {
      this.log(fallbackNote(path, error));
      return undefined;
    }
  }

  private update(entries: Entry[]): void {
    const changes: object[] = [];
    for (const entry of entries) {
      const { uri, open, view: before } = entry;
      const file = this.rewrite(entry) ?? (open && new TypedFile(open.getText()));
      entry.view = file && new View(file);
      if (before && !file) this.send("textDocument/didClose", { textDocument: { uri } });
      if (!file) continue;
      // The server builds a new program for each file that is opened with a new text, but only
      // one for any number of changes.
      if (!before) {
        const languageId =
          open?.languageId ?? (isTypeScript(uri) ? "typescriptreact" : "javascriptreact");
        const textDocument = { uri, version: ++this.version, languageId, text: file.source };
        this.send("textDocument/didOpen", { textDocument });
      }
      if (file.code === (before?.file.code ?? file.source)) continue;
      const textDocument = { uri, version: ++this.version };
      changes.push({ textDocument, contentChanges: [{ text: file.code }] });
    }
    for (const change of changes) this.send("textDocument/didChange", change);
  }
}

/** A text whose places are named by offsets here, and by lines and columns in the protocol. */
export class Lines {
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
