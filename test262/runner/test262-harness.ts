// Runs tests through the command test262-harness, which starts a shell for each test and mode.
import { execFile } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { basename, delimiter, resolve, sep } from "node:path";
import { promisify } from "node:util";
import { type Files, withFolder } from "./files.ts";
import { evaluatedGuard, type Host, type RunTests, type Verdict, wronglyAccepted } from "./host.ts";
import { harnessFolder, parseTest } from "./suite.ts";

interface HarnessResult {
  relative: string;
  scenario: "default" | "strict mode";
  attrs: { flags: { module?: boolean }; negative?: { phase: string } };
  result: { pass: boolean; message?: string };
  rawResult: { stdout: string; stderr: string; timeout?: boolean };
}

/** test262 has `$262.evalScript` throw a script's error, but eshost's returns it for most shells. */
const prelude = `(function (evalScript) {
  $262.evalScript = function (code) {
    var completion = evalScript.call(this, code);
    if (completion && completion.type === "throw") throw completion.value;
    return completion;
  };
})($262.evalScript);
`;

function findHarness(): string {
  try {
    return createRequire(import.meta.url).resolve("test262-harness/bin/run.js");
  } catch (cause) {
    const remedy = "npm install --save-dev test262-harness";
    throw new Error(`To test an engine, install test262-harness: ${remedy}`, { cause });
  }
}

function failureOf({ attrs, result, rawResult }: HarnessResult): string | undefined {
  const printed = rawResult.stderr + rawResult.stdout;
  if (rawResult.timeout) return "Time-out: the engine did not end in time";
  // This is eshost's wording. It may have found the error that a test asks for before it.
  const signal = /^Error: Received unexpected signal: (\w+)$/m.exec(printed)?.[1];
  if (signal) return `Crash: the engine was ended by ${signal}`;
  if (result.pass) return undefined;
  if (attrs.negative?.phase === "parse" && printed.includes(evaluatedGuard)) return wronglyAccepted;
  return result.message || "Failed without a message.";
}

function verdictOf(result: HarnessResult, folder: string): Verdict {
  const { relative, scenario, attrs } = result;
  const scriptMode = scenario === "default" ? "sloppy" : "strict";
  // A message may name eshost's copy of the test, whose folder and name are new in each run.
  const failure = failureOf(result)
    ?.replaceAll(folder + sep, "…")
    .replace(/…\w+[\\/](?:f-\d+-\d+-[\w.]+\.js)?/g, "…");
  return {
    path: relative.replaceAll("\\", "/"),
    mode: attrs.flags.module ? "module" : scriptMode,
    failure,
  };
}

/**
 * Runs test262-harness with `args`. It is handed a copy of the tests, because the repaired twins of
 * negative tests are not on disk.
 */
export function runInHarness(
  args: string[],
  nodeArgs: string[] = [],
  timeoutSeconds = 60,
): RunTests {
  return async (tests) => {
    if (tests.length === 0) return [];
    // The harness wants to know which version of test262's format it reads.
    const files: Files = { "package.json": '{ "version": "5.0.0" }', "prelude.js": prelude };
    for (const { path, source, fixtures } of tests) {
      for (const entry of Object.entries({ [path]: source, ...fixtures })) {
        files[`test/${entry[0]}`] = entry[1];
      }
    }
    return withFolder(files, async (cwd) => {
      // With `--temp-dir`, threads would share a folder and delete each other's modules. Without
      // it, each makes its own in the system's, which this moves to where it will be removed.
      const temporary = { TMPDIR: cwd, TEMP: cwd };
      // Node reads extra certificates at every start, which nearly doubles the cost of a test.
      const env = { ...process.env, ...temporary, NODE_EXTRA_CA_CERTS: undefined };
      const { stdout } = await promisify(execFile)(
        process.execPath,
        [
          ...nodeArgs,
          findHarness(),
          `--test262-dir=${cwd}`,
          `--includes-dir=${harnessFolder}`,
          `--threads=${availableParallelism()}`,
          `--timeout=${timeoutSeconds * 1000}`,
          "--reporter=json",
          "--reporter-keys=relative,scenario,attrs.flags,attrs.negative,result,rawResult",
          ...args,
          "test/**/*.js",
        ],
        { cwd, env, maxBuffer: 2 ** 28 },
      );
      return JSON.parse(stdout).map((result: HarnessResult) => verdictOf(result, cwd));
    });
  };
}

/** The shells that eshost, which test262-harness uses, knows how to drive. */
const shellTypes = "d8 jsshell jsc qjs engine262 xs hermes graaljs libjs chakra node".split(" ");

const probe = (name: string, keys: string, body: string) =>
  parseTest(`${name}.js`, `/*---\ndescription: ${name}\n${keys}\n---*/\n${body}\n`);
const sloppy = "flags: [noStrict]";
const throwing = (type: string): string => `${sloppy}\nnegative: { phase: runtime, type: ${type} }`;

/** Plain JavaScript. A shell that fails these when driven as some type is not of that type. */
const basicProbes = [
  probe("passes", sloppy, "assert(true);"),
  probe("syntax-error", throwing("SyntaxError"), "a b;"),
  probe("eval-error", throwing("EvalError"), 'throw new EvalError("probe");'),
];
/** These tell apart the types that report errors alike. */
const furtherProbes = [
  probe("async", "flags: [async, noStrict]", "Promise.resolve().then($DONE);"),
  probe("module", "flags: [module]", "export default assert.sameValue(this, undefined);"),
  probe("realm", sloppy, "assert($262.createRealm().global.Object !== Object);"),
];

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The shell at `path`, driven as the type under which it runs the most of the probes. */
export async function engineHost(path: string, timeoutSeconds: number): Promise<Host> {
  findHarness();
  const onPath = path === basename(path) ? (process.env.PATH ?? "").split(delimiter) : [];
  const program = [".", ...onPath].map((folder) => resolve(folder, path)).find(isProgram);
  if (!program) throw new Error(`Cannot run the engine ${path}: there is no such program.`);

  const argsFor = (type: string): string[] => [`--host-type=${type}`, `--host-path=${program}`];
  const runAs = (type: string): RunTests =>
    runInHarness([...argsFor(type), "--prelude=prelude.js"], [], timeoutSeconds);
  const passes = ({ failure }: Verdict): boolean => failure === undefined;
  const named = shellTypes.filter((type) => basename(path).includes(type));
  let best: { type: string; passed: number } | undefined;
  for (const type of new Set([...named, ...shellTypes])) {
    if (!(await runAs(type)(basicProbes)).every(passes)) continue;
    const passed = (await runAs(type)(furtherProbes)).filter(passes).length;
    if (!best || passed > best.passed) best = { type, passed };
    if (passed === furtherProbes.length) break;
  }
  if (!best) {
    const types = shellTypes.join(", ");
    throw new Error(
      `test262-harness cannot run plain JavaScript on ${path}. It must take arguments and report errors as one of these shells does: ${types}.`,
    );
  }
  const options = `test262-harness ${argsFor(best.type).join(" ")}`;
  return {
    title: path,
    kind: "engine",
    version: `as ${best.type}`,
    options,
    run: runAs(best.type),
  };
}
