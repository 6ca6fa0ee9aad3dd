import { type ChildProcess, spawn } from "node:child_process";
import fs from "node:fs";
import module from "node:module";
import path from "node:path";
import url from "node:url";
import {
  type CancellationToken,
  createMessageConnection,
  type MessageConnection,
} from "vscode-jsonrpc/node";
import type { Installation } from "../../typecheck/load-compiler.ts";

/** Leaves out `params` where there are none, which the library would send as `[null]`. */
export function request<Result>(
  to: MessageConnection,
  method: string,
  params?: unknown,
  token?: CancellationToken,
): Promise<Result> {
  return to.sendRequest(method, ...[params, token].filter((item) => item != null));
}

/** A peer that has gone is dealt with where its connection closes. */
export async function notify(
  to: MessageConnection,
  method: string,
  params?: unknown,
): Promise<void> {
  try {
    await to.sendNotification(method, ...(params == null ? [] : [params]));
  } catch {}
}

/** The native program itself. `bin/tsc` would keep a Node process alive around it. */
export function executable({ require }: Installation): string {
  const folder = path.dirname(require.resolve("typescript/package.json"));
  return require(path.join(folder, "lib/getExePath.js")).default({ fs, module, path, url });
}

export interface Backend {
  connection: MessageConnection;
  child: ChildProcess;
}

/** Starts one of TypeScript's own language servers. It ends when its input does. */
export function startBackend(program: string, onEnd: (reason: string) => void): Backend {
  const child = spawn(program, ["--lsp", "--stdio"], {
    stdio: ["pipe", "pipe", "inherit"],
    windowsHide: true,
  });
  const connection = createMessageConnection(child.stdout, child.stdin);
  const end = (reason: string): void => {
    // This rejects the requests that still wait.
    connection.dispose();
    onEnd(reason);
  };
  child.on("error", ({ message }) => end(message));
  child.on("exit", (code, signal) =>
    end(`TypeScript's server ended with ${signal ?? `code ${code}`}.`),
  );
  connection.listen();
  return { connection, child };
}
