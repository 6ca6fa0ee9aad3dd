// What the hosts for Bun and Deno share. Each is a command, run as `--compiler` runs it.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { install } from "../../../polyfill/tools/install.ts";
import { compilerHost } from "../../runner/define-host.ts";
import type { Host } from "../../runner/host.ts";
import { shellCommand } from "../../runner/shell-command.ts";

const pinned = join(import.meta.dirname, "../../../polyfill/test/runtimes");
const timeoutSeconds = 60;
const offline = "DO_NOT_TRACK=1 DENO_NO_UPDATE_CHECK=1";

export const quoted = (path: string): string => `'${path.replaceAll("'", "'\\''")}'`;

/**
 * The program is the one that the variable `BUN` or `DENO` names, or else `pinnedPath` among the
 * packages that the loader is tested with.
 */
export function runtimeHost(
  title: string,
  pinnedPath: string,
  args: string,
  options: string,
): Host {
  const chosen = process.env[title.toUpperCase()];
  if (!chosen) install(pinned);
  const program = chosen || join(pinned, "node_modules", pinnedPath);
  const version = /\d\S*/.exec(execFileSync(program, ["--version"], { encoding: "utf8" }))?.[0];
  const compile = shellCommand(`${offline} ${quoted(program)} ${args}`, timeoutSeconds);
  return compilerHost(title, version ?? "unknown", compile, options);
}
