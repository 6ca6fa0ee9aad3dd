// A compiler or parser that is a command line, as `--compiler` and `--parser` give it.
import { spawn, spawnSync } from "node:child_process";
import { availableParallelism, constants } from "node:os";
import { join, relative, sep } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { type Files, withFolder } from "./files.ts";
import type { Compiled, Compiler, Source } from "./in-engine/protocol.ts";

const mostOutput = 2 ** 24;
/** The statuses with which a shell says that it cannot run, or cannot find, a command. */
const notRun = [126, 127];
const interrupts = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

interface Ending {
  status: number | null;
  signal: string | null;
  stdout: string;
  stderr: string;
  /** Why the runner stopped the command, if it did. */
  stopped?: { name: string; message: string };
}

/** Replaces `{}` by a variable, quoted so that its value stays within one argument. */
function scriptOf(command: string): string {
  if (!command.includes("{}")) {
    throw new Error(`The command needs {} where the path of a test goes: ${command}`);
  }
  const variable = `\${TEST262_FILE}`;
  const inQuotes = { "": `"${variable}"`, '"': variable, "'": `'"${variable}"'` };
  let quote: keyof typeof inQuotes = "";
  // Quoting starts anew inside `$(…)` and backquotes.
  const outerQuotes: (keyof typeof inQuotes)[] = [];
  let inBackquotes = false;
  let script = "";
  for (let index = 0; index < command.length; index++) {
    const character = command[index] as string;
    if (command.startsWith("{}", index)) {
      script += inQuotes[quote];
      index++;
      continue;
    }
    script += character;
    if (character === "\\" && quote !== "'") script += command[++index] ?? "";
    else if (character === quote) quote = "";
    else if (!quote && (character === '"' || character === "'")) quote = character;
    else if (character === ")" && !quote) quote = outerQuotes.pop() ?? "";
    else if (character === "(" && (!quote || (quote === '"' && command[index - 1] === "$"))) {
      outerQuotes.push(quote);
      quote = "";
    } else if (character === "`" && quote !== "'") {
      inBackquotes = !inBackquotes;
      if (inBackquotes) outerQuotes.push(quote);
      quote = inBackquotes ? "" : (outerQuotes.pop() ?? "");
    }
  }
  return script;
}

function runScript(script: string, env: object, seconds: number, abort: AbortSignal) {
  // In a process group of its own, all that the command starts can be stopped with it.
  const child = spawn("sh", ["-c", script], {
    env: { ...process.env, ...env },
    stdio: ["ignore", "pipe", "pipe"],
    detached: true,
  });
  const printed = { stdout: "", stderr: "" };
  let stopped: Ending["stopped"];

  function stop(name: string, message: string): void {
    stopped ??= { name, message };
    try {
      process.kill(-(child.pid as number), "SIGKILL");
    } catch {
      child.kill("SIGKILL");
    }
    child.stdout.destroy();
    child.stderr.destroy();
  }

  for (const stream of ["stdout", "stderr"] as const) {
    child[stream].setEncoding("utf8").on("data", (text: string) => {
      printed[stream] += text;
      if (printed[stream].length > mostOutput) stop("Crash", "the command prints without end");
    });
  }
  const timer = setTimeout(stop, seconds * 1000, "Time-out", "the command did not end in time");
  const onAbort = (): void => stop("Abort", "the run has ended");
  abort.addEventListener("abort", onAbort);
  return new Promise<Ending>((resolve, reject) => {
    child.on("error", reject);
    child.on("close", (status, signal) => resolve({ status, signal, stopped, ...printed }));
  }).finally(() => {
    clearTimeout(timer);
    abort.removeEventListener("abort", onAbort);
  });
}

/** The message leaves out what the command printed, which may differ from run to run. */
function resultOf({ status, signal, stdout, stderr, stopped }: Ending, folder: string): Compiled {
  if (status === 0 && !stopped) return { code: stdout };
  // A shell that outlives its command reports a signal as 128 plus its number.
  const killer =
    signal ?? Object.entries(constants.signals).find(([, number]) => number + 128 === status)?.[0];
  const error = killer
    ? { name: "Crash", message: `the command was ended by ${killer}` }
    : { name: "SyntaxError", message: `refused with status ${status}` };
  let printed = stripVTControlCharacters((stderr + stdout).slice(0, 4000));
  // Some tools write a path from the current folder. Either form may hold the other.
  for (const path of [folder, relative(".", folder)].sort((a, b) => b.length - a.length)) {
    printed = printed.replaceAll(path + sep, "");
  }
  return { error: stopped ?? error, diagnostics: printed.trim() };
}

/** Calls `use` for each item, on every core. A failure or an interrupt stops all the calls. */
async function inParallel<Item, Result>(
  items: Item[],
  use: (item: Item, abort: AbortSignal) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  const queue = items.entries();
  const controllers = Array.from({ length: availableParallelism() }, () => new AbortController());
  function abortAll(reason: unknown): void {
    for (const controller of controllers) controller.abort(reason);
  }
  async function work({ signal }: AbortController): Promise<void> {
    for (const [index, item] of queue) {
      if (signal.aborted) return;
      results[index] = await use(item, signal);
    }
  }
  // The terminal's signals do not reach another process group.
  const onInterrupt = (signal: string): void => abortAll(new Error(`Stopped by ${signal}.`));
  for (const signal of interrupts) process.on(signal, onInterrupt);
  await Promise.all(controllers.map((controller) => work(controller).catch(abortAll)));
  for (const signal of interrupts) process.off(signal, onInterrupt);
  controllers[0]?.signal.throwIfAborted();
  return results;
}

/** Runs `command` in a shell for each source. It prints the code, or refuses with a status. */
export function shellCommand(command: string, timeoutSeconds: number): Compiler {
  const script = scriptOf(command);
  const cannotRun = (why: string): Error => new Error(`Cannot run the command ${command}\n${why}`);
  // A shell reports its own syntax errors with a status that would pass for a refusal.
  const check = spawnSync("sh", ["-n", "-c", script], { encoding: "utf8" });
  if (check.status !== 0) throw cannotRun(check.error?.message ?? check.stderr.trim());

  return (sources) => {
    // Each source has a folder, as the modes of a test share its name. Tools know JSX by `.jsx`.
    const nameOf = (source: Source, index: number): string => `${index}/${source.filename}x`;
    const files: Files = Object.fromEntries(
      sources.map((source, index) => [nameOf(source, index), source.text]),
    );
    return withFolder(files, (folder) =>
      inParallel([...sources.entries()], async ([index, source], abort) => {
        const env = {
          TEST262_FILE: join(folder, nameOf(source, index)),
          TEST262_SOURCE_TYPE: source.sourceType,
        };
        const ending = await runScript(script, env, timeoutSeconds, abort);
        if (notRun.includes(ending.status as number)) throw cannotRun(ending.stderr.trim());
        return resultOf(ending, join(folder, String(index)));
      }),
    );
  };
}
