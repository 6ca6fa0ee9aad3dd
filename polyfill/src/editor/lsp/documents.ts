import { readFileSync, statSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { DidChangeTextDocumentParams, TextDocumentItem } from "vscode-languageserver-protocol";
import { TextDocument } from "vscode-languageserver-textdocument";
import { decodeSource } from "../../loaders/decode.ts";
import type { JsxOptions } from "../../typecheck/compiler.ts";
import { helpersFile } from "../../typecheck/helpers-file.ts";
import { isNative } from "../../typecheck/import-source.ts";
import { TypedFile } from "../../typecheck/typed-file.ts";
import { fallbackNote } from "../routing.ts";
import { View } from "./view.ts";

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

function stampOf(path: string): string | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats && `${stats.ctimeMs} ${stats.size}`;
}

/**
 * Keeps the typed server's texts. A language server reads no file through its client, so every file
 * with JSX is open in it, whether it is in the editor or not.
 */
export class Documents {
  /** Counts the texts that were sent. */
  version = 0;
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
    this.update(entry);
  }

  change({ textDocument, contentChanges }: DidChangeTextDocumentParams): void {
    const entry = this.entry(textDocument.uri);
    if (entry.open) TextDocument.update(entry.open, contentChanges, textDocument.version);
    this.update(entry);
  }

  close(uri: string): void {
    const entry = this.entry(uri);
    entry.open = undefined;
    this.update(entry);
  }

  /** Takes in the files that projects hold, and what has changed on disk. */
  refresh(optionsByFile: Map<string, JsxOptions>): void {
    for (const [fileName, options] of optionsByFile) {
      const entry = this.entries.get(fileName) ?? this.entry(pathToFileURL(fileName).href);
      const { jsx, jsxImportSource } = options;
      if (
        entry.options &&
        entry.options.jsx === jsx &&
        entry.options.jsxImportSource === jsxImportSource
      )
        continue;
      entry.options = options;
      this.update(entry);
    }
    for (const [path, entry] of this.entries) {
      if (entry.options && !entry.open && entry.stamp !== stampOf(path)) this.update(entry);
    }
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
      entry.stamp = stampOf(path);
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

  private update(entry: Entry): void {
    const { uri, open, view: before } = entry;
    const file = this.rewrite(entry) ?? (open && new TypedFile(open.getText()));
    entry.view = file && new View(file);
    if (file?.code === before?.file.code) return;
    const textDocument = { uri, version: ++this.version };
    if (!file) this.send("textDocument/didClose", { textDocument: { uri } });
    else if (before)
      this.send("textDocument/didChange", { textDocument, contentChanges: [{ text: file.code }] });
    else {
      const languageId =
        open?.languageId ?? (uri.endsWith(".tsx") ? "typescriptreact" : "javascriptreact");
      this.send("textDocument/didOpen", {
        textDocument: { ...textDocument, languageId, text: file.code },
      });
    }
  }
}
