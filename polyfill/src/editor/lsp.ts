// The language server for TypeScript 7, which takes no plugins.
import { fileURLToPath } from "node:url";
import { createMessageConnection, ErrorCodes, ResponseError } from "vscode-jsonrpc/node";
import type { InitializeParams } from "vscode-languageserver-protocol";
import { SetupError } from "../typecheck/compiler.ts";
import { findTypeScript, type Installation } from "../typecheck/load-compiler.ts";
import { Mediator } from "./lsp/mediator.ts";

function typeScriptOf({ rootUri, workspaceFolders }: InitializeParams): Installation {
  const root = rootUri ?? workspaceFolders?.[0]?.uri;
  const found = findTypeScript(root?.startsWith("file:") ? fileURLToPath(root) : process.cwd());
  if (found.isVersion7) return found;
  throw new SetupError(
    `This server is for TypeScript 7. With ${found.version}, use the editor's usual one, and add ` +
      '"plugins": [{ "name": "native-jsx/typescript-plugin" }] to the compilerOptions of tsconfig.json.',
  );
}

/** Serves an editor on standard input and output. Gives the exit code. */
export function serve(): Promise<number> {
  const editor = createMessageConnection(process.stdin, process.stdout);
  let mediator: Mediator | undefined;
  let isShutDown = false;

  return new Promise<number>((resolve) => {
    const end = (): void => resolve(isShutDown ? 0 : 1);

    editor.onRequest("initialize", (params: InitializeParams) => {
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
      isShutDown ||= method === "shutdown";
      return mediator.request(method, params, token);
    });
    editor.onNotification((method, params) =>
      method === "exit" ? end() : mediator?.notify(method, params),
    );
    editor.onClose(end);
    editor.listen();
  }).finally(() => {
    editor.dispose();
    process.stdin.destroy();
    mediator?.stop();
  });
}
