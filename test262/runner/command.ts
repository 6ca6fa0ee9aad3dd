// What `native-jsx-test262`, `npm run test262` and `npm run conformance` share.
import { existsSync } from "node:fs";
import { relative } from "node:path";
import type { ParseArgsConfig, parseArgs } from "node:util";
import { compilerHost, parserHost } from "./define-host.ts";
import { type Expectations, loadExpectations, readExpectations } from "./expectations.ts";
import { writeFile } from "./files.ts";
import { loadHost, type NamedHost } from "./load-host.ts";
import { type HostRun, summarize } from "./report/results.ts";
import { runSuite } from "./run-suite.ts";
import { shellCommand } from "./shell-command.ts";
import type { Test } from "./suite.ts";
import { findSurprises } from "./surprises.ts";
import { engineHost } from "./test262-harness.ts";
import { updateExpectations } from "./update-expectations.ts";

export const options = {
  compiler: { type: "string", multiple: true },
  parser: { type: "string", multiple: true },
  engine: { type: "string", multiple: true },
  host: { type: "string", multiple: true },
  expected: { type: "string" },
  update: { type: "boolean" },
  json: { type: "string" },
  timeout: { type: "string", default: "20" },
  help: { type: "boolean", short: "h" },
} satisfies ParseArgsConfig["options"];

type Flags = ReturnType<typeof parseArgs<{ options: typeof options }>>["values"];

const longestTimeout = 86_400;
const barWidth = 22;

async function hostsOf(flags: Flags, defaults: string[]): Promise<NamedHost[]> {
  const seconds = Number(flags.timeout);
  if (!(seconds > 0 && seconds <= longestTimeout)) {
    throw new Error(`--timeout needs seconds, up to ${longestTimeout}, not "${flags.timeout}".`);
  }
  const given: NamedHost[] = [];
  const defineHost = { compiler: compilerHost, parser: parserHost };
  for (const kind of ["compiler", "parser"] as const) {
    for (const line of flags[kind] ?? []) {
      given.push({ ...defineHost[kind](line, "", shellCommand(line, seconds), line), name: line });
    }
  }
  for (const path of flags.engine ?? []) {
    given.push({ ...(await engineHost(path, seconds)), name: path });
  }
  for (const name of flags.host ?? (given.length > 0 ? [] : defaults)) {
    given.push(await loadHost(name));
  }

  if (given.length === 0) {
    throw new Error("Say what to test: --compiler, --parser, --engine or --host. See --help.");
  }
  if (flags.expected === undefined) return given;
  if (given.length > 1) throw new Error("--expected lists the failures of one host, not several.");
  return given.map((host) => ({ ...host, expectedFile: flags.expected }));
}

function expectationsOf({ expectedFile }: NamedHost, { expected, update }: Flags): Expectations {
  if (!expectedFile && update) throw new Error("--update needs --expected FILE.");
  if (expectedFile && existsSync(expectedFile)) {
    return update ? readExpectations(expectedFile) : loadExpectations(expectedFile);
  }
  if (expected !== undefined && !update) {
    throw new Error(`There is no file ${expected}. Add --update to write it.`);
  }
  return new Map();
}

/** Shows on stderr that step `index` of `count` is under way: live on a terminal, else one line. */
async function withProgress<T>(
  label: string,
  index: number,
  count: number,
  work: () => Promise<T>,
): Promise<T> {
  const { stderr } = process;
  const bar = "#".repeat(Math.round((barWidth * index) / count)).padEnd(barWidth, "-");
  const line = count > 1 ? `[${bar}] ${index + 1}/${count} ${label}` : label;
  if (!stderr.isTTY) {
    stderr.write(`${line}\n`);
    return work();
  }
  let seconds = 0;
  const clear = "\r\x1b[K";
  // A line that wraps cannot be cleared.
  const shown = line.slice(0, (stderr.columns || 80) - 8);
  const draw = (): boolean => stderr.write(`${clear}${shown} ${seconds++} s`);
  draw();
  const timer = setInterval(draw, 1000);
  try {
    return await work();
  } finally {
    clearInterval(timer);
    stderr.write(clear);
  }
}

function closingLine({ host, failures, surprises }: HostRun, total: number, start: number): string {
  const file = host.expectedFile ? relative(".", host.expectedFile) : "an --expected file";
  const verdict =
    surprises.length === 0 ? "as expected" : `${surprises.length} not as listed in ${file}`;
  const title = host.version ? `${host.title} (${host.version})` : host.title;
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  return `${title}: ${total - failures.size} of ${total} tests pass, ${verdict} (${seconds} s)`;
}

/**
 * Runs `tests` on each host that `flags` name, or else on `defaults`, and prints the result. Any
 * surprise fails the process.
 */
export async function runHosts(
  flags: Flags,
  defaults: string[],
  tests: Test[],
): Promise<HostRun[]> {
  // A reader such as `head` may leave early, and the files should still be written.
  process.stdout.on("error", (error) => {
    if (error.code !== "EPIPE") throw error;
  });
  // A missing host or a faulty file should stop the run at its start.
  const hosts = (await hostsOf(flags, defaults)).map((host) => ({
    ...host,
    expected: expectationsOf(host, flags),
  }));

  const runs: HostRun[] = [];
  for (const [index, host] of hosts.entries()) {
    const start = performance.now();
    const failures = await withProgress(`Running ${host.name}`, index, hosts.length, () =>
      runSuite(host.run, tests),
    );
    let surprises = findSurprises(tests, failures, host.expected);
    for (const surprise of surprises) console.log(surprise);
    if (flags.update && host.expectedFile) {
      updateExpectations(host.expectedFile, host.expected, tests, failures);
      host.expected = loadExpectations(host.expectedFile);
      surprises = findSurprises(tests, failures, host.expected);
      console.log(`Updated ${relative(".", host.expectedFile)}`);
      for (const surprise of surprises) console.log(`Left in an included file. ${surprise}`);
    }
    const run = { host, failures, surprises };
    console.log(closingLine(run, tests.length, start));
    if (surprises.length > 0) process.exitCode = 1;
    runs.push(run);
  }
  if (flags.json !== undefined) {
    writeFile(flags.json, `${JSON.stringify(summarize(tests, runs), null, 2)}\n`);
  }
  return runs;
}

/** Ends with status 2 and a message when the run could not be made at all. */
export function exitWithError(error: Error): void {
  console.error(error.message);
  process.exitCode = 2;
}
