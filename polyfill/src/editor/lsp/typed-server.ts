import type * as Async from "typescript/async";
import type { CancellationToken, MessageConnection } from "vscode-jsonrpc/node";
import type { Diagnostic } from "vscode-languageserver-protocol";
import type { Installation } from "../../typecheck/load-compiler.ts";
import { notify, request } from "./backend.ts";
import { Documents, pathOf } from "./documents.ts";
import { optionsByFile } from "./projects.ts";
import type { View } from "./view.ts";

/** `JsxEmit.Preserve`. */
const preserve = 1;

/** The server that has the typed text. */
export class TypedServer {
  readonly documents: Documents;
  private readonly connection: MessageConnection;
  private readonly typescript: typeof Async;
  private caughtUp = Promise.resolve();
  private session: Promise<Async.API<true>> | undefined;

  constructor(
    connection: MessageConnection,
    { require }: Installation,
    log: (text: string) => void,
  ) {
    this.connection = connection;
    this.typescript = require("typescript/async");
    this.documents = new Documents((method, params) => notify(connection, method, params), log);
  }

  private connect(): Promise<Async.API<true>> {
    this.session ??= this.request<{ pipe: string }>("custom/initializeAPISession", {}).then(
      ({ pipe }) => this.typescript.API.fromLSPConnection({ pipe }),
    );
    return this.session;
  }

  request<Result>(method: string, params: object, token?: CancellationToken): Promise<Result> {
    return request(this.connection, method, params, token);
  }

  /** Gives the server the typed text of the files that it has come to need. */
  private async catchUp(uri: string): Promise<void> {
    const { documents } = this;
    documents.rereadChanged();
    if (!documents.mayNeedOthers) return;
    documents.mayNeedOthers = false;
    const api = await this.connect();
    // The API has a channel of its own. Once this is answered, the server has all texts so far.
    await this.request("custom/projectInfo", { textDocument: { uri } });
    documents.adopt(await optionsByFile(api));
  }

  /** Puts a question about a file that is open. */
  async ask<Answer>(
    uri: string,
    question: (view: View) => Promise<Answer>,
  ): Promise<Answer | undefined> {
    const catchUp = (): Promise<void> => this.catchUp(uri);
    this.caughtUp = this.caughtUp.then(catchUp, catchUp);
    await this.caughtUp;
    const view = this.documents.view(uri);
    return view && question(view);
  }

  /** The protocol does not tell these from other errors, and has no way to ask about any text. */
  async syntaxErrors(uri: string, text: string): Promise<(Diagnostic & { message: string })[]> {
    const api = await this.connect();
    const { diagnostics = [] } = await api.transpileModule(text, {
      fileName: pathOf(uri),
      compilerOptions: { jsx: preserve },
      reportDiagnostics: true,
    });
    return diagnostics.flatMap(({ startPosition: start, endPosition: end, code, text: message }) =>
      start && end ? [{ range: { start, end }, severity: 1, code, source: "ts", message }] : [],
    );
  }
}
