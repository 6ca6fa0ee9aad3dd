import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createMessageConnection, type MessageConnection } from "vscode-jsonrpc/node";
import type * as Lsp from "vscode-languageserver-protocol";

/** What tests and the benchmark need of an editor. Files are named relative to `root`. */
export class LspClient {
  readonly child: ChildProcess;
  readonly connection: MessageConnection;
  /** By URI, the diagnostics that the server sent last. */
  readonly published = new Map<string, Lsp.Diagnostic[]>();
  readonly log: string[] = [];
  private readonly root: string;
  private readonly opened = new Set<string>();
  private version = 0;

  constructor([program = "", ...args]: string[], root: string, settings: object = {}) {
    const child = spawn(program, args, { cwd: root, stdio: ["pipe", "pipe", "inherit"] });
    this.child = child;
    this.root = root;
    this.connection = createMessageConnection(child.stdout, child.stdin);
    this.connection.onRequest((method, params) =>
      method === "workspace/configuration"
        ? (params as Lsp.ConfigurationParams).items.map(() => settings)
        : null,
    );
    this.connection.onNotification("window/logMessage", ({ message }) => {
      this.log.push(message);
    });
    this.connection.onNotification("textDocument/publishDiagnostics", ({ uri, diagnostics }) => {
      this.published.set(uri, diagnostics);
    });
    child.on("exit", () => this.connection.dispose());
    this.connection.listen();
  }

  uri(name: string): string {
    return pathToFileURL(join(this.root, name)).href;
  }

  async initialize(
    capabilities: Lsp.ClientCapabilities,
    initializationOptions?: object,
  ): Promise<Lsp.InitializeResult> {
    const params = {
      processId: process.pid,
      rootUri: this.uri(""),
      capabilities,
      initializationOptions,
    };
    const result = await this.connection.sendRequest<Lsp.InitializeResult>("initialize", params);
    await this.connection.sendNotification("initialized", {});
    return result;
  }

  /** Opens the file with this text, or changes it to that. */
  async write(name: string, text: string): Promise<void> {
    if (this.opened.has(name)) return this.change(name, { text });
    this.opened.add(name);
    const languageId = name.endsWith("x") ? "typescriptreact" : "typescript";
    await this.connection.sendNotification("textDocument/didOpen", {
      textDocument: { uri: this.uri(name), version: ++this.version, languageId, text },
    });
  }

  change(name: string, change: Lsp.TextDocumentContentChangeEvent): Promise<void> {
    return this.connection.sendNotification("textDocument/didChange", {
      textDocument: { uri: this.uri(name), version: ++this.version },
      contentChanges: [change],
    });
  }

  async close(name: string): Promise<void> {
    this.opened.delete(name);
    await this.connection.sendNotification("textDocument/didClose", {
      textDocument: { uri: this.uri(name) },
    });
  }

  ask<Result>(method: string, name: string, params: object = {}): Promise<Result> {
    const textDocument = { uri: this.uri(name) };
    return this.connection.sendRequest(`textDocument/${method}`, { textDocument, ...params });
  }

  /** Gives the server's exit code. */
  async stop(): Promise<number | null> {
    if (this.child.exitCode !== null || this.child.signalCode) return this.child.exitCode;
    const exited = once(this.child, "exit");
    await this.connection.sendRequest("shutdown");
    await this.connection.sendNotification("exit");
    return (await exited)[0];
  }
}
