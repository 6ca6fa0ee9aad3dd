// What the hosts for Bun and Deno share. Each is a command, run as `--compiler` runs it.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { install } from "../../../polyfill/tools/install.ts";
import type { Compiler } from "../../runner/in-engine/protocol.ts";
import { shellCommand } from "../../runner/shell-command.ts";

const pinned = join(import.meta.dirname, "../../../polyfill/test/runtimes");
const timeoutSeconds = 60;
const offline = "export DO_NOT_TRACK=1 DENO_NO_UPDATE_CHECK=1";

interface Runtime {
  version: string;
  compile: Compiler;
}

/**
 * Runs `command`, in which `name` stands for the program that the variable `BUN` or `DENO` names, or
 * else for `pinnedPath` among the packages that the loader is tested with.
 */
export function loadRuntime(name: string, pinnedPath: string, command: string): Runtime {
  const chosen = process.env[name.toUpperCase()];
  if (!chosen) install(pinned);
  const program = chosen || join(pinned, "node_modules", pinnedPath);
  const printed = execFileSync(program, ["--version"], { encoding: "utf8" });
  const definition = `${name}() { command '${program.replaceAll("'", "'\\''")}' "$@"; }`;
  return {
    version: /\d\S*/.exec(printed)?.[0] ?? "unknown",
    compile: shellCommand(`${offline}; ${definition}; ${command}`, timeoutSeconds),
  };
}
