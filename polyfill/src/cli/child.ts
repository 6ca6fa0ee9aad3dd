/** Node as a child that stands in for this process: its descriptors, signals, messages and end. */
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, fstatSync, lstatSync, readdirSync } from "node:fs";
import type { Socket } from "node:net";
import { constants } from "node:os";

const isWindows = process.platform === "win32";

function describe(descriptor: number) {
  try {
    return [{ descriptor, stats: fstatSync(descriptor) }];
  } catch {
    // It is not open.
    return [];
  }
}

/** The descriptors above 2 that this process was started with, among those that Node has opened. */
export function inheritedDescriptors(): number[] {
  // There Node's own have no numbers, and nothing lists the rest.
  if (isWindows)
    return [3, 4, 5, 6, 7, 8, 9].filter((descriptor) => describe(descriptor).length > 0);
  const open = existsSync("/dev/fd") ? readdirSync("/dev/fd").map(Number).flatMap(describe) : [];

  /** Node holds both ends of its own pipes, which only Linux shows. */
  function isInheritedPipe(inode: number): boolean {
    if (process.platform !== "linux") return false;
    const ends = open.filter(({ stats }) => stats.isFIFO() && stats.ino === inode);
    return (
      new Set(ends.map(({ descriptor }) => lstatSync(`/dev/fd/${descriptor}`).mode)).size === 1
    );
  }
  return open
    .filter(({ descriptor, stats }) => {
      if (descriptor < 3) return false;
      if (stats.isFIFO()) return isInheritedPipe(stats.ino);
      return stats.isFile() || stats.isSocket() || stats.isCharacterDevice() || stats.isDirectory();
    })
    .map(({ descriptor }) => descriptor);
}

function standardStreams(): (number | "ignore" | "ipc")[] {
  const passed = [0, 1, 2, ...inheritedDescriptors()];
  const own = (process.channel as { fd?: number } | undefined)?.fd ?? -1;
  // Windows does not tell the number of the channel to a parent.
  const channel = process.send && own < 0 ? Math.max(...passed) + 1 : own;
  return Array.from({ length: Math.max(channel, ...passed) + 1 }, (_, descriptor) => {
    if (descriptor === channel) return "ipc";
    return passed.includes(descriptor) ? descriptor : "ignore";
  });
}

/**
 * Ctrl-C goes to a whole group of processes, so the child has it already, and a second one often
 * means "stop at once". `kill` goes to us alone. Node does not say who sent a signal, so a `cat`
 * in our group tells: it either dies of the same signal, or still answers.
 */
class Bystander {
  #process = Bystander.#start();
  #lastQuestion = Promise.resolve(false);

  static #start() {
    const child = spawn("/bin/sh", ["-c", "ulimit -c 0; exec cat"], {
      stdio: ["pipe", "pipe", "ignore"],
    });
    child.stdin.on("error", () => {});
    for (const handle of [child, child.stdin as Socket, child.stdout as Socket]) handle.unref();
    const end = once(child, "exit").then(
      ([, signal]) => signal as NodeJS.Signals | null,
      () => null,
    );
    return { child, end };
  }

  async #ask(signal: NodeJS.Signals): Promise<boolean> {
    const { child, end } = this.#process;
    child.stdin.write("?");
    const outcome = await Promise.race([once(child.stdout, "data").then(() => "alive"), end]);
    if (outcome !== "alive") this.#process = Bystander.#start();
    return outcome === signal;
  }

  alsoGot(signal: NodeJS.Signals): Promise<boolean> {
    this.#lastQuestion = this.#lastQuestion.then(() => this.#ask(signal));
    return this.#lastQuestion;
  }
}

const signals = ["SIGHUP", "SIGINT", "SIGQUIT", "SIGTERM", "SIGUSR1", "SIGUSR2"] as const;

/** In a large project a look takes long, so they are kept to a twentieth of the time. */
function poll(look: () => void): void {
  const start = performance.now();
  look();
  setTimeout(poll, Math.max(500, 20 * (performance.now() - start)), look).unref();
}

/** Ends as the child does. It is started anew whenever `changedArgs` gives other arguments. */
export async function runAsChild(
  args: string[],
  changedArgs?: () => string[] | undefined,
): Promise<number> {
  const stdio = standardStreams();
  const start = (args: string[]): ChildProcess =>
    spawn(process.execPath, args, { stdio }).on(
      "message",
      (message) => process.connected && process.send?.(message),
    );
  let child = start(args);
  let nextArgs: string[] | undefined;
  let isStopping = false;

  if (process.send) {
    process.on("message", (message) => child.connected && child.send(message as object));
    process.on("disconnect", () => child.connected && child.disconnect());
  }
  // On Windows a signal can come only from the console, which gives it to the child as well.
  const bystander = isWindows ? undefined : new Bystander();
  for (const name of signals.filter((name) => name in constants.signals)) {
    process.on(name, async () => {
      isStopping ||= !name.startsWith("SIGUSR");
      if (bystander && !(await bystander.alsoGot(name))) child.kill(name);
    });
  }
  if (changedArgs) {
    poll(() => {
      nextArgs ??= changedArgs();
      if (nextArgs) child.kill();
    });
  }

  while (true) {
    await once(child, "exit");
    // Node's test runner may end by itself when one of its files is gone.
    const args = changedArgs?.() ?? nextArgs;
    if (!args || isStopping) break;
    nextArgs = undefined;
    child = start(args);
  }
  if (process.connected) process.disconnect?.();
  const { exitCode, signalCode } = child;
  if (!signalCode) return exitCode ?? 1;
  // Whoever started us must see the same end.
  process.removeAllListeners(signalCode);
  process.kill(process.pid, signalCode);
  return 128 + constants.signals[signalCode];
}
