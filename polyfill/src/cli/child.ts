/** Node as a child that stands in for this process: its descriptors, signals, messages and end. */
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, fstatSync, readdirSync, readFileSync, readlinkSync } from "node:fs";
import type { Socket } from "node:net";
import { constants } from "node:os";

const isWindows = process.platform === "win32";

/** What `read` gives for each of the descriptors that is open. */
function ifOpen<Result>(descriptors: number[], read: (descriptor: number) => Result): Result[] {
  return descriptors.flatMap((descriptor) => {
    try {
      return [read(descriptor)];
    } catch {
      return [];
    }
  });
}

const closeOnExec = 0o2000000;

function describeOnLinux(descriptor: number) {
  const info = readFileSync(`/proc/self/fdinfo/${descriptor}`, "latin1");
  const flags = Number.parseInt(/^flags:\s*(\d+)/m.exec(info)?.[1] ?? "0", 8);
  const target = readlinkSync(`/proc/self/fd/${descriptor}`);
  return { descriptor, target, isReadOnly: (flags & 3) === 0, closes: (flags & closeOnExec) !== 0 };
}

/**
 * The descriptors above 2 that this process was started with, and that Node has marked to be closed
 * in the next program. Only on Linux and Windows can they be told from Node's own.
 */
export function inheritedDescriptors(): number[] {
  if (isWindows) return ifOpen([3, 4, 5, 6, 7, 8, 9], (number) => fstatSync(number) && number);
  if (!existsSync("/proc/self/fdinfo")) return [];
  const open = ifOpen(readdirSync("/proc/self/fdinfo").map(Number), describeOnLinux);
  // Node opens event queues, /dev/null for reading, and pipes of which it holds both ends.
  const isNodesOwn = ({ target, isReadOnly }: (typeof open)[number]): boolean =>
    target.startsWith("anon_inode:") ||
    (target === "/dev/null" && isReadOnly) ||
    (target.startsWith("pipe:") &&
      open.some((other) => other.target === target && other.isReadOnly !== isReadOnly));
  return open
    .filter((one) => one.descriptor > 2 && one.closes && !isNodesOwn(one))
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
  let lastMessageSent: Promise<unknown> | undefined;
  const start = (args: string[]): ChildProcess =>
    spawn(process.execPath, args, { stdio }).on("message", (message) => {
      lastMessageSent = new Promise((done) => process.send?.(message, done));
    });
  let child: ChildProcess;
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
  // Only now, or an early signal would end us and leave the child behind.
  child = start(args);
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
  await lastMessageSent;
  if (process.connected) process.disconnect?.();
  const { exitCode, signalCode } = child;
  if (!signalCode) return exitCode ?? 1;
  // Whoever started us must see the same end.
  process.removeAllListeners(signalCode);
  process.kill(process.pid, signalCode);
  return 128 + constants.signals[signalCode];
}
