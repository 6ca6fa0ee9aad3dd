import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { LspClient } from "../../tools/lsp-client.ts";
import { createProject, run, writeFiles } from "../support/project.js";
import { ourServer, Session } from "./editor-session.js";
import { latest, tsconfig, typedProject } from "./support.js";

async function open(files, options) {
  const directory = typedProject(files);
  const editor = await Session.start(directory, latest, options);
  onTestFinished(() => editor.client.stop());
  return { directory, editor };
}

const link = 'export const link = <a href="x" />;';
const use = 'import { link } from "./link.js";\nlink.href;\nlink.title;';

test("sends diagnostics to an editor that does not ask for them", async () => {
  const { editor } = await open({ "link.tsx": link, "main.tsx": "" }, { pulls: false });
  expect(editor.server.capabilities).not.toHaveProperty("diagnosticProvider");
  await editor.type(use);
  await editor.expectErrors(["2339 title"]);
  await editor.client.write("link.tsx", link.replace("href", "title"));
  await editor.expectErrors(["2339 href"]);
  await editor.client.close("main.tsx");
  await editor.expectErrors([]);
});

test("follows files that are deleted and created, and a changed configuration", async () => {
  const { directory, editor } = await open({ "link.tsx": link, "main.tsx": "" });
  const report = (name, type) =>
    editor.client.connection.sendNotification("workspace/didChangeWatchedFiles", {
      changes: [{ uri: editor.client.uri(name), type }],
    });
  await editor.type(use);
  await editor.expectErrors(["2339 title"]);
  rmSync(join(directory, "link.tsx"));
  await report("link.tsx", 3);
  await editor.expectErrors(['2307 "./link.js"']);
  writeFiles(directory, { "link.tsx": link.replace("href", "title") });
  await report("link.tsx", 1);
  await editor.expectErrors(["2339 href"]);
  writeFiles(directory, {
    "tsconfig.json": tsconfig({ jsx: "react", jsxImportSource: undefined }),
  });
  await report("tsconfig.json", 2);
  await editor.expectErrors([]);
});

test("keeps a hashbang, a pragma and a directive at the top in force", async () => {
  const config = tsconfig({ jsx: "react-jsx", jsxImportSource: undefined });
  const { editor } = await open({ "tsconfig.json": config, "main.tsx": "" });
  const top = '#!/usr/bin/env node\n/** @jsxImportSource native-jsx */\n"use client";\n';
  await editor.type(`${top}${link}\nlink.title;`);
  await editor.expectErrors(["2339 title"]);
  await editor.type(`// @ts-nocheck\n/** @jsxImportSource native-jsx */\n${link}\nlink.title;`);
  await editor.expectErrors([]);
});

test("answers at every step of typing a file, and never names its helpers", async () => {
  const { editor } = await open({ "main.tsx": "" });
  const text =
    "const A = (p: { n: 1 }) => <p id='a'>it's {[1].map((n) => <A {...p} />)}<b/></p>;\n";
  for (let length = 1; length <= text.length; length++) {
    await editor.type(`${text.slice(0, length)}‸\nexport const after = <i>{1}</i>;`);
    const answers = [await editor.diagnostics(), await editor.ask("hover")];
    expect(JSON.stringify(answers), text.slice(0, length)).not.toMatch(/__nativeJsx|Single/);
  }
  await editor.expectErrors([]);
  expect(editor.client.log.filter((line) => line.startsWith("native-jsx"))).toEqual([]);
});

test("leaves a file that it cannot rewrite to plain TypeScript, and logs why", async () => {
  const notUtf8 = Buffer.from(`${link} // é`, "latin1");
  const { editor } = await open({ "link.tsx": notUtf8, "main.tsx": "" });
  await editor.type('import { link } from "./link.js";\nli‸nk;');
  expect((await editor.hover()).text).toContain("const link: Element<any, any>");
  expect(editor.client.log).toContainEqual(expect.stringMatching(/link\.tsx falls back.*UTF-8/s));
});

/** In the order of their start: the plain one, then the typed one. */
function serversOf({ client }) {
  const ids = execFileSync("pgrep", ["-P", `${client.child.pid}`], { encoding: "utf8" });
  return ids.trim().split("\n").map(Number);
}

test("goes on with plain TypeScript if the typed server ends", async () => {
  const { editor } = await open({ "main.tsx": "" });
  await editor.type('const li‸nk = <a href="x" />;');
  expect((await editor.hover()).text).toContain('Element<"a"');
  process.kill(serversOf(editor)[1], "SIGKILL");
  expect((await editor.hover()).text).toBe("const link: Element<any, any>");
  await editor.type("const n: number = <a />;");
  await editor.expectErrors(["2322 n"]);
  expect(editor.client.log).toContainEqual(expect.stringMatching(/falls back.*SIGKILL/));
});

test("ends with 0 after a shutdown, and with 1 if the editor goes away", async () => {
  const { editor } = await open({});
  expect(await editor.client.stop()).toBe(0);
  const { client } = (await open({})).editor;
  client.child.stdin.end();
  expect(await once(client.child, "exit")).toEqual([1, null]);
});

test.each([
  [undefined, /TypeScript is not installed/],
  ["6.0.3", /for TypeScript 7\. With 6\.0\.3.*native-jsx\/typescript-plugin/],
  ["7.0.2", /7\.0\.2 is not supported/],
])("tells the editor why it cannot work with TypeScript %s", async (version, message) => {
  const files = version
    ? { "node_modules/typescript/package.json": JSON.stringify({ version }) }
    : {};
  const client = new LspClient(ourServer, createProject(files));
  onTestFinished(() => client.child.kill());
  await expect(client.initialize({})).rejects.toThrow(message);
});

test("takes TypeScript 7 from any folder of the workspace", async () => {
  const old = createProject({ "node_modules/typescript/package.json": '{ "version": "6.0.3" }' });
  const directory = typedProject({ "main.tsx": "" });
  const workspaceFolders = [createProject({}), old, directory].map((folder) => ({
    uri: pathToFileURL(folder).href,
    name: folder,
  }));
  const client = new LspClient(ourServer, directory);
  onTestFinished(() => client.stop());
  await client.connection.sendRequest("initialize", {
    processId: null,
    rootUri: workspaceFolders[0].uri,
    workspaceFolders,
    capabilities: { textDocument: { diagnostic: {} }, workspace: { workspaceFolders: true } },
  });
  await client.connection.sendNotification("initialized", {});
  await client.write("main.tsx", `${link}\nlink.title;`);
  expect((await client.ask("diagnostic", "main.tsx")).items).toMatchObject([{ code: 2339 }]);
});

test("refuses a second initialize, and every request after a shutdown", async () => {
  const { editor } = await open({ "main.tsx": "" });
  const { connection, child } = editor.client;
  const invalidRequest = { code: -32600 };
  await editor.type('const li‸nk = <a href="x" />;');
  await expect(editor.client.initialize({})).rejects.toMatchObject(invalidRequest);
  await connection.sendRequest("shutdown");
  await expect(editor.ask("hover")).rejects.toMatchObject(invalidRequest);
  await expect(connection.sendRequest("shutdown")).rejects.toMatchObject(invalidRequest);
  await connection.sendNotification("exit");
  expect(await once(child, "exit")).toEqual([0, null]);
});

test("reports an error once, in its place, whatever characters come before it", async () => {
  const { editor } = await open({ "main.tsx": "" });
  for (const text of ["x", "\u2028", "\u2029", "é😀\u2028\u2028"]) {
    await editor.type(`/* ${text} */ export const a = <p>${text}</p>;\nlet b = );`);
    await editor.expectErrors(["1109 )"]);
    await editor.type(`/* ${text} */ export const a = <p>${text}</p>;\na.title;`);
    await editor.expectErrors(["2339 title"]);
  }
});

test("needs --stdio", async () => {
  const [node, ...args] = ourServer.slice(0, -1);
  expect(await run(node, args)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/--stdio.*Usage/s),
  });
  expect(await run(node, [...args, "-h"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Usage/),
  });
});
