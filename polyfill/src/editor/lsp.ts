// The language server for TypeScript 7, which takes no plugins.
import { fileURLToPath } from "node:url";
import { createMessageConnection, ErrorCodes, ResponseError } from "vscode-jsonrpc/node";
import type { InitializeParams } from "vscode-languageserver-protocol";
import { SetupError } from "../typecheck/compiler.ts";
import { findTypeScript, type Installation } from "../typecheck/load-compiler.ts";
import { Mediator } from "./lsp/mediator.ts";

function typeScript7In(folder: string): Installation {
  const found = findTypeScript(folder);
  if (found.isVersion7) return found;
  throw new SetupError(
    `This server is for TypeScript 7. With ${found.version}, use the editor's usual one, and add ` +
      '"plugins": [{ "name": "native-jsx/typescript-plugin" }] to the compilerOptions of tsconfig.json.',
  );
}

/** That of the first folder in the workspace that has one. */
function typeScriptOf({ rootUri, workspaceFolders }: InitializeParams): Installation {
  const uris = [rootUri, ...(workspaceFolders ?? []).map(({ uri }) => uri)];
  const folders = uris.flatMap((uri) => (uri?.startsWith("file:") ? fileURLToPath(uri) : []));
  const reasons: string[] = [];
  for (const folder of new Set(folders.length > 0 ? folders : [process.cwd()])) {
    try {
      return typeScript7In(folder);
    } catch (error) {
      if (!(error instanceof SetupError)) throw error;
      reasons.push(error.message);
    }
  }
  throw new SetupError(reasons.join("\n"));
}

const refusal = (reason: string): ResponseError<unknown> =>
  new ResponseError(ErrorCodes.InvalidRequest, reason);

/** Serves an editor on standard input and output. Gives the exit code. */
export function serve(): Promise<number> {
  const editor = createMessageConnection(process.stdin, process.stdout);
  let mediator: Mediator | undefined;
  let isShutDown = false;

  return new Promise<number>((resolve) => {
    const end = (): void => resolve(isShutDown ? 0 : 1);

    editor.onRequest("initialize", (params: InitializeParams) => {
      if (mediator) return refusal("The server has been initialized before.");
      try {
        mediator = new Mediator(editor, typeScriptOf(params), (reason) => {
          if (!isShutDown) console.error(`native-jsx lsp: ${reason}`);
          end();
        });
      } catch (error) {
        if (!(error instanceof SetupError)) throw error;
        return new ResponseError(ErrorCodes.InternalError, `native-jsx lsp: ${error.message}`, {
          retry: false,
        });
      }
      return mediator.initialize(params);
    });
    editor.onRequest((method, params, token) => {
      if (!mediator) return new ResponseError(ErrorCodes.ServerNotInitialized, "Not initialized.");
      if (isShutDown) return refusal("The server has been shut down.");
      isShutDown = method === "shutdown";
      return mediator.request(method, params, token);
    });
    editor.onNotification((method, params) => {
      if (method === "exit") end();
      else if (!isShutDown) mediator?.notify(method, params);
    });
    editor.onClose(end);
    editor.listen();
  }).finally(() => {
    editor.dispose();
    process.stdin.destroy();
    mediator?.stop();
  });
}
