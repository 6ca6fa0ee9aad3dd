import { join } from "node:path";
import { expect } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { LspClient } from "../../tools/lsp-client.ts";
import { repository } from "../support/project.js";
import { latest } from "./support.js";

export const ourServer = [
  process.execPath,
  join(repository, "polyfill/dist/cli/main.js"),
  "lsp",
  "--stdio",
];

/** The usual way to tsserver for editors that speak the protocol. */
export const tsserverBridge = [
  process.execPath,
  join(repository, "node_modules/typescript-language-server/lib/cli.mjs"),
  "--stdio",
];

export const plugins = [{ name: "native-jsx/typescript-plugin" }];

const diagnostics = { relatedInformation: true, tagSupport: { valueSet: [1, 2] } };

/** A person at an editor. In the text that they type, `‸` is the cursor. */
export class Session {
  /** With the TypeScript in the folder `compiler`. Only version 7 can be asked for diagnostics. */
  static async start(directory, compiler, { pulls = compiler === latest } = {}) {
    const session = new Session();
    const command = compiler === latest ? ourServer : tsserverBridge;
    session.pulls = pulls;
    session.client = new LspClient(command, directory, {
      inlayHints: { variableTypes: { enabled: true } },
    });
    session.server = await session.client.initialize(
      {
        workspace: { configuration: true },
        textDocument: {
          publishDiagnostics: diagnostics,
          ...(pulls && { diagnostic: diagnostics }),
          completion: { completionItem: { insertReplaceSupport: true } },
          codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } } },
          linkedEditingRange: {},
        },
      },
      {
        disableAutomaticTypingAcquisition: true,
        preferences: { includeInlayVariableTypeHints: true, jsxAttributeCompletionStyle: "none" },
        tsserver: { useSyntaxServer: "never" },
      },
    );
    return session;
  }

  async type(marked, name = "main.tsx") {
    const cursor = marked.indexOf("‸");
    this.name = name;
    this.document = TextDocument.create("", "", 0, marked.replace("‸", ""));
    this.position = this.document.positionAt(Math.max(cursor, 0));
    await this.client.write(name, this.document.getText());
    return this;
  }

  ask(method, params = {}) {
    return this.client.ask(method, this.name, { position: this.position, ...params });
  }

  /** The hover's text, on one line, and the text that it is about. */
  async hover() {
    const { contents, range } = await this.ask("hover");
    const text = contents.value
      .replace(/```\w*/g, "")
      .replace(/\s+/g, " ")
      .trim();
    return { text, over: this.document.getText(range) };
  }

  async completions() {
    return (await this.ask("completion", { context: { triggerKind: 1 } }))?.items ?? [];
  }

  async labels() {
    return (await this.completions()).map(({ label }) => label.replace(/\?$/, ""));
  }

  /** The text after choosing a completion. */
  async complete(label) {
    const item = (await this.completions()).find((one) => one.label === label);
    const {
      textEdit,
      insertText = label,
      additionalTextEdits = [],
    } = await this.client.connection.sendRequest("completionItem/resolve", item);
    const before = this.document.getText().slice(0, this.document.offsetAt(this.position));
    const word = { start: this.document.positionAt(before.search(/\w*$/)), end: this.position };
    const range = textEdit?.range ?? textEdit?.replace ?? word;
    return this.edited([
      ...additionalTextEdits,
      { range, newText: textEdit?.newText ?? insertText },
    ]);
  }

  edited(edits) {
    return TextDocument.applyEdits(this.document, edits);
  }

  editsOf({ changes, documentChanges }, name = this.name) {
    const uri = this.client.uri(name);
    return (
      changes?.[uri] ?? documentChanges.find(({ textDocument }) => textDocument.uri === uri).edits
    );
  }

  async diagnostics(name = this.name) {
    if (this.pulls) return (await this.client.ask("diagnostic", name)).items;
    return this.client.published.get(this.client.uri(name)) ?? [];
  }

  async errors(name) {
    return (await this.diagnostics(name)).filter(({ severity }) => severity === 1);
  }

  /** What is pulled must be right at once. What is pushed must become so. */
  expect(read) {
    return this.pulls ? expect(read()).resolves : expect.poll(read, { timeout: 15_000 });
  }

  /** Each error as its code and the text that it underlines. */
  expectErrors(expected) {
    const read = async () =>
      (await this.errors())
        .map(({ code, range }) => `${code} ${this.document.getText(range)}`)
        .sort();
    return this.expect(read).toEqual(expected.toSorted());
  }
}
