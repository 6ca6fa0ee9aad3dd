// Plays a user who types in one file of the project in the current folder, and prints the costs.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type * as Lsp from "vscode-languageserver-protocol";
import { executable } from "../../src/editor/lsp/backend.ts";
import { findTypeScript } from "../../src/typecheck/load-compiler.ts";
import { LspClient } from "../../tools/lsp-client.ts";
import { TsserverClient } from "../../tools/tsserver-client.ts";
import { median } from "../workers/measure.ts";
import { repository } from "../workspace.ts";

export interface Costs {
  opening: number;
  hover: number;
  diagnostics: number;
  memory: number;
}

interface Editor {
  pid: number | undefined;
  insert(at: Lsp.Position, text: string): Promise<unknown>;
  hover(at: Lsp.Position): Promise<string>;
  complete(at: Lsp.Position): Promise<unknown>;
  errorCodes(): Promise<unknown[]>;
  stop(): Promise<unknown>;
}

const [variant, name = ""] = process.argv.slice(2);
const isOurs = variant !== "plain";
const text = `${readFileSync(name, "utf8")}export const probe = <Button size="huge" />;\n`;
const root = process.cwd();
const typescript = findTypeScript(root);

async function nativeEditor(): Promise<Editor> {
  const ours = [process.execPath, join(repository, "polyfill/dist/cli/main.js"), "lsp"];
  const client = new LspClient(
    [...(isOurs ? ours : [executable(typescript), "--lsp"]), "--stdio"],
    root,
  );
  await client.initialize({ textDocument: { diagnostic: {} } });
  await client.write(name, text);
  return {
    pid: client.child.pid,
    insert: (at, text) => client.change(name, { range: { start: at, end: at }, text }),
    hover: async (position) => JSON.stringify(await client.ask("hover", name, { position })),
    complete: (position) => client.ask("completion", name, { position }),
    async errorCodes() {
      const { items } = await client.ask<Lsp.FullDocumentDiagnosticReport>("diagnostic", name);
      return items.filter(({ severity }) => severity === 1).map(({ code }) => code);
    },
    stop: () => client.stop(),
  };
}

async function classicEditor(): Promise<Editor> {
  const client = new TsserverClient(
    root,
    isOurs ? ["--globalPlugins", "native-jsx/typescript-plugin"] : [],
  );
  const file = resolve(name);
  const place = ({ line, character }: Lsp.Position) => ({
    file,
    line: line + 1,
    offset: character + 1,
  });
  await client.request("updateOpen", { openFiles: [{ file, fileContent: text }] });
  return {
    pid: client.child.pid,
    insert: (at, newText) =>
      client.request("updateOpen", {
        changedFiles: [
          { fileName: file, textChanges: [{ start: place(at), end: place(at), newText }] },
        ],
      }),
    hover: async (at) => JSON.stringify(await client.request("quickinfo", place(at))),
    complete: (at) =>
      client.request("completionInfo", { ...place(at), includeExternalModuleExports: true }),
    async errorCodes() {
      const ask = (kind: string) =>
        client.request<{ code: number }[]>(`${kind}DiagnosticsSync`, { file });
      const errors = [...(await ask("syntactic")), ...(await ask("semantic"))];
      // Editors ask for these next, and a keystroke is not done with until they have come.
      await ask("suggestion");
      return errors.map(({ code }) => code);
    },
    stop: () => client.stop(),
  };
}

/** The resident megabytes of a process and its children. */
function memoryOf(pid: number | undefined): number {
  const rows = execFileSync("ps", ["-A", "-o", "pid=,ppid=,rss="], { encoding: "utf8" })
    .trim()
    .split("\n");
  const sizes = rows.map((row) => {
    const [own, parent, kilobytes = 0] = row.trim().split(/\s+/).map(Number);
    return own === pid || parent === pid ? kilobytes / 1024 : 0;
  });
  return sizes.reduce((sum, size) => sum + size);
}

function positionOf(part: string): Lsp.Position {
  const lines = text.slice(0, text.indexOf(part)).split("\n");
  return { line: lines.length - 1, character: lines.at(-1)?.length ?? 0 };
}

const start = performance.now();
const editor = await (typescript.isVersion7 ? nativeEditor() : classicEditor());

async function diagnostics(): Promise<void> {
  const codes = await editor.errorCodes();
  if (`${codes}` !== "2322")
    throw new Error(`${variant} should report one mistake, not [${codes}].`);
}

async function hover(): Promise<void> {
  const shown = await editor.hover(positionOf("probe"));
  if (!shown.includes("Element<") || shown.includes("<any, any>") === isOurs) {
    throw new Error(`${variant} shows the wrong type: ${shown}`);
  }
}

async function afterKeystrokes(ask: () => Promise<void>): Promise<number> {
  const times: number[] = [];
  for (let count = 0; count < 30; count++) {
    const start = performance.now();
    await editor.insert(positionOf("In all"), "x");
    await ask();
    times.push(performance.now() - start);
  }
  return median(times);
}

await diagnostics();
const opening = performance.now() - start;
// So that the memory includes what only completion needs.
await editor.complete(positionOf("sorted.map"));
const costs: Costs = {
  opening,
  diagnostics: await afterKeystrokes(diagnostics),
  hover: await afterKeystrokes(hover),
  memory: memoryOf(editor.pid),
};
await editor.stop();
console.log(JSON.stringify(costs));
