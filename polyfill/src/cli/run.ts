/** `native-jsx app.tsx`: Node, with the loader. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { constants } from "node:os";
import { isatty } from "node:tty";
import { fileURLToPath } from "node:url";

const register = new URL("../register.js", import.meta.url);

const signals = ["SIGHUP", "SIGINT", "SIGQUIT", "SIGTERM", "SIGUSR1", "SIGUSR2"] as const;

async function runAsChild(args: string[]): Promise<number> {
  const child = spawn(process.execPath, args, {
    stdio: ["inherit", "inherit", "inherit", process.send ? "ipc" : "ignore"],
  });
  if (process.send) {
    process.on("message", (message) => child.connected && child.send(message as object));
    process.on("disconnect", () => child.connected && child.disconnect());
    child.on("message", (message) => process.connected && process.send?.(message));
  }
  // A terminal sends these to the child as well, and a second Ctrl-C often means "stop at once".
  const fromTerminal: string[] = [0, 1, 2].some(isatty) ? ["SIGINT", "SIGQUIT"] : [];
  const known = signals.filter((name) => name in constants.signals);
  for (const name of known) process.on(name, () => fromTerminal.includes(name) || child.kill(name));

  const [code, signal] = (await once(child, "exit")) as [number | null, NodeJS.Signals | null];
  if (process.connected) process.disconnect?.();
  if (!signal) return code ?? 1;
  // Whoever started us must see the same end.
  process.removeAllListeners(signal);
  process.kill(process.pid, signal);
  return 128 + constants.signals[signal];
}

export async function run(given: string[]): Promise<number> {
  const args = given.includes("--test")
    ? (await import("./find-tests.ts")).withTestFiles(given)
    : given;
  // Node runs all that is required before all that is imported, and that may need the loader too.
  const requires = args.some((arg) => /^(?:-r$|--require\b)/.test(arg));
  const loader = requires ? ["--require", fileURLToPath(register)] : [];
  const all = [...process.execArgv, ...loader, "--import", register.href, ...args];
  // Becoming the program leaves nothing to pass on. It would close a channel to a parent, though.
  if (process.platform !== "win32" && !process.send) {
    process.execve?.(process.execPath, [process.execPath, ...all], process.env);
  }
  return runAsChild(all);
}
