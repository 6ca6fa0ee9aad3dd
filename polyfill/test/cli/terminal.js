import { spawn } from "node:child_process";
import { once } from "node:events";
import { stripVTControlCharacters } from "node:util";
import { expect, onTestFinished } from "vitest";

/** Starts a program that the test talks to. `printed` waits for what follows the last match. */
export function converse(program, args, options) {
  const child = spawn(program, args, options);
  const exit = once(child, "exit");
  onTestFinished(() => child.kill() && exit);
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk) => {
      output += chunk;
    });
  }
  let read = 0;
  const unread = () => stripVTControlCharacters(output).slice(read);
  async function printed(pattern) {
    await expect.poll(unread, { timeout: 60_000 }).toMatch(pattern);
    const match = pattern.exec(unread());
    read += match.index + match[0].length;
    return match;
  }
  return { child, exit, printed, type: (keys) => child.stdin.write(keys) };
}

/** The same on a terminal, which `script` of util-linux provides. */
export function converseOnTerminal(args, { cwd, env }) {
  const line = `stty cols 120 rows 40; exec ${args.map((arg) => `'${arg}'`).join(" ")}`;
  const options = { cwd, env: { ...process.env, SHELL: "/bin/sh", TERM: "xterm", ...env } };
  return converse("script", ["--quiet", "--return", "--command", line, "/dev/null"], options);
}
