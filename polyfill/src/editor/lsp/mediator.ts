import { CancellationToken, type MessageConnection, ResponseError } from "vscode-jsonrpc/node";
import type * as Lsp from "vscode-languageserver-protocol";
import type { Diagnostic, PublishDiagnosticsParams } from "vscode-languageserver-protocol";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Installation } from "../../typecheck/load-compiler.ts";
import { fallbackNote } from "../routing.ts";
import { type Backend, executable, notify, request, startBackend } from "./backend.ts";
import { type Answer, renamers, typedAnswers } from "./typed-requests.ts";
import { TypedServer } from "./typed-server.ts";

const logWarning = 2;
const logOff = 0;
const requestCancelled = -32800;

/** Stands between an editor and two of TypeScript's servers, a plain and a typed one. */
export class Mediator {
  private readonly editor: MessageConnection;
  private readonly plain: Backend;
  private readonly typed: Backend;
  private readonly server: TypedServer;
  /** Empty once the typed server has gone. */
  private answers: Record<string, Answer>;
  private publisher: Publisher | undefined;

  constructor(
    editor: MessageConnection,
    typescript: Installation,
    onEnd: (reason: string) => void,
  ) {
    const program = executable(typescript);
    this.editor = editor;
    this.plain = startBackend(program, onEnd);
    this.typed = startBackend(program, (reason) => {
      this.answers = {};
      this.log(fallbackNote("everything", reason));
    });
    this.server = new TypedServer(this.typed.connection, typescript, (text) => this.log(text));
    this.answers = typedAnswers(this.plain.connection, this.server);

    this.plain.connection.onNotification((method, params) => notify(editor, method, params));
    this.plain.connection.onUnhandledProgress((params) => notify(editor, "$/progress", params));
    this.plain.connection.onRequest((method, params, token) =>
      request(editor, method, params, token),
    );
    // Both would register for the same files, and the editor's reports go to both.
    this.typed.connection.onRequest((method, params, token) =>
      method === "workspace/configuration" ? request(editor, method, params, token) : null,
    );
  }

  private log(message: string): void {
    void notify(this.editor, "window/logMessage", { type: logWarning, message });
  }

  async initialize(params: Lsp.InitializeParams): Promise<Lsp.InitializeResult> {
    const { general, textDocument } = params.capabilities;
    const capabilities = {
      ...params.capabilities,
      // The offsets of the rewriting count UTF-16 code units, as the protocol does by default.
      general: { ...general, positionEncodings: undefined },
      textDocument: {
        ...textDocument,
        diagnostic: textDocument?.diagnostic ?? { ...textDocument?.publishDiagnostics },
      },
    };
    const initializationOptions = { ...params.initializationOptions, logVerbosity: logOff };
    const [result] = await Promise.all([
      request<Lsp.InitializeResult>(this.plain.connection, "initialize", {
        ...params,
        capabilities,
      }),
      this.server
        .request("initialize", { ...params, capabilities, initializationOptions })
        .catch(() => this.typed.child.kill()),
    ]);
    if (!textDocument?.diagnostic) {
      delete result.capabilities.diagnosticProvider;
      this.publisher = new Publisher({
        inEditor: () => this.server.documents.inEditor(),
        diagnose: (uri) =>
          this.request(
            "textDocument/diagnostic",
            { textDocument: { uri } },
            CancellationToken.None,
          ).then(
            (report) => (report as Lsp.FullDocumentDiagnosticReport).items,
            (error) => void this.log(`native-jsx: no diagnostics for ${uri}: ${error}`),
          ),
        publish: (report) => notify(this.editor, "textDocument/publishDiagnostics", report),
      });
    }
    return result;
  }

  async request(method: string, params: unknown, token: CancellationToken): Promise<unknown> {
    if (method === "shutdown") this.publisher?.stop();
    let result: unknown;
    try {
      // Without a wait, a request reaches the plain server before the change that follows it.
      const answer = this.answers[method]?.(params as never, token);
      if (answer) result = await answer;
    } catch (error) {
      if (token.isCancellationRequested) throw new ResponseError(requestCancelled, "Cancelled.");
      this.log(fallbackNote(method, error));
    }
    result ??= await request(this.plain.connection, method, params, token);
    if (result) renamers[method]?.(result as never);
    return result;
  }

  notify(method: string, params: unknown): void {
    void notify(this.plain.connection, method, params);
    const { documents } = this.server;
    const { textDocument } = (params ?? {}) as Partial<Lsp.DidOpenTextDocumentParams>;
    if (method === "textDocument/didChange")
      documents.change(params as Lsp.DidChangeTextDocumentParams);
    else if (method === "textDocument/didOpen" && textDocument) documents.open(textDocument);
    else if (method === "textDocument/didClose" && textDocument) documents.close(textDocument.uri);
    else void notify(this.typed.connection, method, params);
    if (!/^(?:textDocument|workspace)\/did/.test(method)) return;
    if (method !== "textDocument/didChange") documents.invalidate();
    this.publisher?.schedule(textDocument?.uri);
  }

  stop(): void {
    for (const { child } of [this.plain, this.typed]) child.stdin?.end();
  }
}

interface PublisherHost {
  inEditor(): TextDocument[];
  diagnose(uri: string): Promise<Diagnostic[] | undefined>;
  publish(params: PublishDiagnosticsParams): void;
}

/** Sends diagnostics to an editor that does not ask for them, as TypeScript's server expects it to. */
class Publisher {
  private readonly host: PublisherHost;
  private waiting = new Set<string>();
  private isBusy = false;
  private isStopped = false;

  constructor(host: PublisherHost) {
    this.host = host;
  }

  /** A change can matter to every open file. The one that has changed goes first. */
  schedule(changed?: string): void {
    const open = this.host.inEditor().map(({ uri }) => uri);
    this.waiting = new Set([...(changed ? [changed] : []), ...this.waiting, ...open]);
    if (!this.isBusy) void this.work();
  }

  stop(): void {
    this.isStopped = true;
    this.waiting.clear();
  }

  private async work(): Promise<void> {
    this.isBusy = true;
    const versionOf = (uri: string): number | undefined =>
      this.host.inEditor().find((document) => document.uri === uri)?.version;
    for (let [uri] = this.waiting; uri; [uri] = this.waiting) {
      this.waiting.delete(uri);
      const version = versionOf(uri);
      const diagnostics = version === undefined ? [] : await this.host.diagnose(uri);
      if (diagnostics && !this.isStopped && version === versionOf(uri))
        this.host.publish({ uri, version, diagnostics });
    }
    this.isBusy = false;
  }
}
