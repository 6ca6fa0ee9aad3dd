import { fork, spawn } from "node:child_process";
import { once } from "node:events";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { run, writeFiles } from "../support/project.js";
import { command, folderWith } from "./command.js";
import { converse, converseOnTerminal } from "./terminal.js";

const testNamed = (name) => `import test from "node:test"; test(<a b="ran ${name}" />.b, () => {})`;

/** Declares the tests of what passes between the command and the Node at `node`. */
export function testProcess(node) {
  test("on a terminal, no argument starts the REPL, with completion and Ctrl-C", async () => {
    const { cwd, read } = folderWith({});
    const env = { NODE_REPL_HISTORY: join(cwd, "history") };
    const { type, printed, exit } = converseOnTerminal([node, command], { cwd, env });
    await printed(/> /);
    type("const link = <a hreference={6 * 7 as number}>\r</a>\r");
    await printed(/undefined[\s\S]*> /);
    type("link.href\t");
    await printed(/hreference/);
    type("\r");
    await printed(/42[\s\S]*> /);
    // Ctrl-C in the middle of `console.log` would leave Node's stream unable to write again.
    type('for (fs.writeSync(1, "loop" + <a b="ing" />.b); ; );\r');
    await printed(/looping/);
    type("\x03");
    await printed(/interrupted[\s\S]*> /);
    type("\x04");
    expect(await exit).toEqual([0, null]);
    expect(read("history")).toContain("<a hreference={6 * 7 as number}>");
  });

  test("on a terminal, Ctrl-C and kill -INT each arrive once", async () => {
    const { cwd } = folderWith({
      "app.tsx": `let count: number = 0;
        process.on("SIGINT", () => console.log("got", ++count));
        process.on("SIGTERM", () => { console.log("total", count); process.exit(3); });
        setInterval(() => {}, 1e3); console.log("ready");`,
    });
    const shell = ["sh", "-c", 'echo "pid $$."; exec "$@"', "sh"];
    const args = [...shell, node, command, "app.tsx"];
    const { type, printed, exit } = converseOnTerminal(args, { cwd });
    const pid = Number((await printed(/pid (\d+)\.[\s\S]*ready/))[1]);
    process.kill(pid, "SIGINT");
    await printed(/got 1/);
    type("\x03");
    await printed(/got 2/);
    // Signals are passed on in order, so a copy of Ctrl-C would come before this one.
    process.kill(pid, "SIGTERM");
    expect((await printed(/total (\d+)/))[1]).toBe("2");
    expect(await exit).toEqual([3, null]);
  });

  test("further descriptors reach the program, beside a channel for messages", async () => {
    const { cwd } = folderWith({
      "app.tsx": `import fs from "node:fs"; fs.writeSync(3, <a b="three" />.b); process.send(5)`,
    });
    const stdio = ["ignore", "ignore", "inherit", "pipe", "ignore", "ipc"];
    const child = spawn(node, [command, "app.tsx"], { cwd, stdio });
    const [written, [message]] = await Promise.all([text(child.stdio[3]), once(child, "message")]);
    expect([written, message]).toEqual(["three", 5]);
  });

  test("a long message arrives although the program ends right after it", async () => {
    const { cwd } = folderWith({
      "app.ts": 'process.send!("x".repeat(5e6), () => process.exit(4))',
    });
    const child = fork(command, ["app.ts"], { cwd, execPath: node, execArgv: [] });
    const lengths = [];
    child.on("message", ({ length }) => lengths.push(length));
    expect(await once(child, "close")).toEqual([4, null]);
    expect(lengths).toEqual([5e6]);
  });

  test("a shell's files and pipes reach the program", async () => {
    const { cwd, read } = folderWith({
      "app.tsx": `import fs from "node:fs"; fs.writeSync(3, fs.readFileSync(7)); fs.writeSync(4, "out")`,
    });
    const line = 'echo piped | "$@" app.tsx 3>three 4>&1 7<&0 </dev/null | cat';
    const result = await run("sh", ["-c", line, "sh", node, command], { cwd });
    expect(result).toEqual({ status: 0, stdout: "out", stderr: "" });
    expect(read("three")).toBe("piped\n");
  });

  test("--test --watch runs a new file, and goes on when one is removed", async () => {
    const { cwd } = folderWith({ "a.test.tsx": testNamed("a") });
    const { child, printed, exit } = converse(node, [command, "--test", "--watch"], { cwd });
    await printed(/ran a/);
    writeFiles(cwd, { "new/folder/b.test.tsx": testNamed("b") });
    await printed(/ran b/);
    rmSync(join(cwd, "a.test.tsx"));
    writeFiles(cwd, { "test/c.jsx": testNamed("c") });
    await printed(/ran c/);
    child.kill();
    await exit;
  });

  test("--test runs more files than fit in a command line of Windows", async () => {
    // A few long paths cost less than hundreds of processes.
    const folder = Array(15).fill("f".repeat(240)).join("/");
    const names = Array.from({ length: 10 }, (_, index) => `${folder}/${index}.test.cjs`);
    const files = Object.fromEntries(names.map((name) => [name, ""]));
    const { cwd } = folderWith({
      ...files,
      "length.test.tsx": `import { readFileSync } from "node:fs"; import test from "node:test";
        const { length } = readFileSync("/proc/" + process.ppid + "/cmdline");
        test(<a b={"fits: " + (length < 32_767)} />.b, () => {});`,
    });
    const args = [command, "--test", "--test-reporter=tap"];
    const { status, stdout } = await run(node, args, { cwd });
    expect(stdout).toMatch(/ok \d+ - fits: true[\s\S]*# pass 11\n/);
    expect(status).toBe(0);
  });
}
