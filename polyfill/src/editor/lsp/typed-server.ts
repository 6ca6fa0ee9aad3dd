import { statSync } from "node:fs";
import { join } from "node:path";
import type * as Async from "typescript/async";
import type { CancellationToken, MessageConnection } from "vscode-jsonrpc/node";
import type { Diagnostic } from "vscode-languageserver-protocol";
import { allowsJsx } from "../../text/file-kinds.ts";
import type { Config, JsxOptions } from "../../typecheck/compiler.ts";
import type { Installation } from "../../typecheck/load-compiler.ts";
import { preserve } from "../../typecheck/native-files.ts";
import { notify, request } from "./backend.ts";
import { Documents, Lines, pathOf, type View } from "./documents.ts";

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
    // The API's own line numbers count U+2028 and U+2029 as line ends, and the protocol's do not.
    const lines = new Lines(text);
    return diagnostics.flatMap(({ fileName, pos: start, end, code, text: message }) =>
      fileName
        ? { range: lines.range({ start, end }), severity: 1, code, source: "ts", message }
        : [],
    );
  }
}

interface ParsedConfig extends Pick<Config, "fileNames" | "options"> {
  projectReferences?: Config["references"] | undefined;
}

async function referencedOptions(
  api: Async.API<true>,
  root: ParsedConfig,
): Promise<Map<string, JsxOptions>> {
  const options = new Map<string, JsxOptions>();
  const paths = new Set(root.projectReferences?.map(({ path }) => path));
  for (const path of paths) {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) continue;
    const config = await api.parseConfigFile(stats.isFile() ? path : join(path, "tsconfig.json"));
    for (const name of config.fileNames) options.set(name, config.options);
    for (const reference of config.projectReferences ?? []) paths.add(reference.path);
  }
  return options;
}

/** Each file of a server's projects that may have JSX, with the options of the one that owns it. */
async function optionsByFile(api: Async.API<true>): Promise<Map<string, JsxOptions>> {
  const snapshot = await api.getCurrentLanguageServerSnapshot();
  const found = new Map<string, JsxOptions>();
  try {
    const projects = snapshot.getProjects();
    // An open file that no configuration takes in is in a project without one.
    const configured = projects.filter(({ configFileName }) => configFileName);
    for (const { program, parsedCommandLine: config, configFileName } of new Set([
      ...configured,
      ...projects,
    ])) {
      const roots = new Set<string>(configFileName ? config.fileNames : []);
      const owners = await referencedOptions(api, config);
      for (const name of (await program.getSourceFileNames()).filter(allowsJsx)) {
        if (roots.has(name)) found.set(name, config.options);
        else if (!found.has(name)) found.set(name, owners.get(name) ?? config.options);
      }
    }
  } finally {
    void snapshot.dispose().catch(() => {});
  }
  return found;
}
