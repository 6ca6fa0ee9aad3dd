import { fork, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdirSync, symlinkSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { run, writeFiles } from "../support/project.js";
import { command, folderWith } from "./command.js";

/** Declares the tests of `native-jsx <file>` for the Node at `node`. The package is not installed. */
export function testRunCommand(node) {
  const runIn = (files, ...args) => run(node, [command, ...args], { cwd: folderWith(files).cwd });

  function start(cwd, ...args) {
    const child = spawn(node, [command, ...args], { cwd });
    const exit = once(child, "exit");
    onTestFinished(() => child.kill() && exit);
    let output = "";
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (chunk) => {
        output += chunk;
      });
    }
    const printed = (text) => expect.poll(() => output, { timeout: 60_000 }).toMatch(text);
    return { child, exit, printed };
  }

  test("it passes on Node's options, the arguments and the exit code", async () => {
    const files = {
      "setup.cts": "globalThis.a = 'required' as string",
      "app.tsx": `import { isElement } from "native-jsx";
        console.log(a, typeof gc, isElement(<a />), process.argv.slice(2).join()); process.exitCode = 7`,
    };
    const args = ["--expose-gc", "-r", "./setup.cts", "app.tsx", "build", "--version", "--test"];
    expect(await runIn(files, ...args)).toEqual({
      status: 7,
      stdout: "required function true build,--version,--test\n",
      stderr: "",
    });
  });

  test("it works in a #! line, also without an extension", async () => {
    const { cwd } = folderWith({
      tool: "#!/usr/bin/env native-jsx\nconsole.log(<a b={process.argv[2] as string} />.b)",
    });
    mkdirSync(join(cwd, "bin"));
    symlinkSync(command, join(cwd, "bin/native-jsx"));
    for (const path of [command, join(cwd, "tool")]) chmodSync(path, 0o755);
    const PATH = [join(cwd, "bin"), dirname(node), process.env.PATH].join(delimiter);
    const result = await run("./tool", ["word"], { cwd, env: { PATH } });
    expect(result).toEqual({ status: 0, stdout: "word\n", stderr: "" });
  });

  test("a signal reaches the program, and one that ends it ends the command", async () => {
    const { cwd } = folderWith({
      "app.jsx": `process.on("SIGINT", () => console.log(<a b="handled" />.b)); setInterval(() => {}, 1e3); console.log("ready")`,
    });
    const { child, exit, printed } = start(cwd, "--inspect=127.0.0.1:0", "app.jsx");
    await printed(/Debugger listening[\s\S]*ready|ready[\s\S]*Debugger listening/);
    child.kill("SIGINT");
    await printed("handled");
    child.kill("SIGTERM");
    expect(await exit).toEqual([null, "SIGTERM"]);
  });

  test("a parent's messages reach the program", async () => {
    const { cwd } = folderWith({
      "app.jsx": `process.once("message", (b) => process.send(<a b={b} />.b + 1)); process.send(0)`,
    });
    const child = fork(command, ["app.jsx"], { cwd, execPath: node, execArgv: [] });
    const exit = once(child, "exit");
    await once(child, "message");
    child.send(1);
    expect((await once(child, "message"))[0]).toBe(2);
    expect(await exit).toEqual([0, null]);
  });

  test("--watch restarts when a file behind an alias changes", async () => {
    const { cwd } = folderWith({
      "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
      "app.tsx": "import '@/dep'",
      "dep.tsx": "console.log(<a b='one' />.b)",
    });
    const { printed } = start(cwd, "--watch", "app.tsx");
    await printed(/one[\s\S]*Completed/);
    writeFiles(cwd, { "dep.tsx": "console.log(<a b='two' />.b)" });
    await printed("two");
  });

  test("--test finds tests in JSX and TypeScript", async () => {
    const names = ["a.test.jsx", "[id]/b.test.tsx", "test/c.js"];
    const source = (name) =>
      `import test from "node:test"; test(<a b="ran ${name}" />.b, () => {})`;
    const others = ["helper.tsx", "node_modules/p/d.test.jsx", "e.test.d.ts"];
    const files = Object.fromEntries([...names, ...others].map((name) => [name, source(name)]));
    const ran = async (...args) => {
      const { status, stdout } = await runIn(files, "--test", "--test-reporter", "tap", ...args);
      expect(status).toBe(0);
      return Array.from(stdout.matchAll(/ok \d+ - ran (.*)/g), ([, name]) => name).sort();
    };
    expect(await ran()).toEqual(names.toSorted());
    expect(await ran("[id]")).toEqual([names[1]]);
  });
}
