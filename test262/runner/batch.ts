// Hands all tests to a compiler or a parser in one go, and judges what comes back.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Engine, runInEngine } from "./engine.ts";
import type { Files } from "./files.ts";
import {
  evaluatedGuard,
  type Mode,
  modesOf,
  type RunTests,
  type Verdict,
  wronglyAccepted,
} from "./host.ts";
import type { Compiler, Outcome, Program, Rejection, Source } from "./in-engine/protocol.ts";
import { linkScript, runtimeModules } from "./link-runtime.ts";
import { harnessFolder, type Test } from "./suite.ts";

interface Scenario {
  test: Test;
  mode: Mode;
  /** The test, then its fixtures. */
  sources: Source[];
}

interface CompiledScenario extends Scenario {
  /** One for each source, unless there is a rejection. */
  codes: string[];
  rejection?: Rejection;
}

export function scenariosOf(test: Test): Scenario[] {
  return modesOf(test).map((mode) => {
    const main: Source = {
      filename: test.path,
      sourceType: mode === "module" ? "module" : "script",
      text: mode === "strict" ? `"use strict";\n${test.source}` : test.source,
    };
    const fixtures = Object.entries(test.fixtures).map(
      ([filename, text]): Source => ({ filename, sourceType: "module", text }),
    );
    return { test, mode, sources: [main, ...fixtures] };
  });
}

async function compileAll(compile: Compiler, tests: Test[]): Promise<CompiledScenario[]> {
  const scenarios = tests.flatMap(scenariosOf);
  const results = (await compile(scenarios.flatMap(({ sources }) => sources))).values();
  return scenarios.map((scenario) => {
    const compiled: CompiledScenario = { ...scenario, codes: [] };
    for (const { filename } of scenario.sources) {
      const result = results.next().value;
      if (!result) throw new Error(`The host gave no result for ${filename}.`);
      if ("error" in result) compiled.rejection ??= result;
      else compiled.codes.push(result.code);
    }
    return compiled;
  });
}

/** A test may be rejected only with the error that it asks for, and only if that is an early one. */
function judgeRejection({ test, mode }: Scenario, rejection: Rejection, prefix: string): Verdict {
  const { path, negative } = test;
  const { error, diagnostics } = rejection;
  if (negative?.phase === "parse" && error.name === negative.type) return { path, mode };
  return { path, mode, failure: `${prefix} ${error.name}: ${error.message}`, diagnostics };
}

/** What went wrong, by test262's rules; nothing if the test passed. */
function judgeOutcome({ negative, flags }: Test, { error, printed }: Outcome): string | undefined {
  if (error && error.name === negative?.type) return undefined;
  if (negative?.phase === "parse" && (!error || error.message === evaluatedGuard)) {
    return wronglyAccepted;
  }
  if (error) return `${error.name}: ${error.message}`;
  if (negative) return "No error.";
  const output = printed.join("\n");
  if (!flags.includes("async") || output === "Test262:AsyncTestComplete") return undefined;
  return output.replace("Test262:AsyncTestFailure:", "") || "$DONE was never called.";
}

function harnessOf({ flags, includes }: Test): string[] {
  if (flags.includes("raw")) return [];
  const done = flags.includes("async") ? ["doneprintHandle.js"] : [];
  return ["assert.js", "sta.js", ...done, ...includes].map((name) =>
    readFileSync(join(harnessFolder, name), "utf8"),
  );
}

function programOf({ test, mode, codes: [code = ""] }: CompiledScenario): Program {
  const async = test.flags.includes("async");
  if (mode === "module") return { scripts: harnessOf(test), module: test.path, async };
  return { scripts: [...harnessOf(test), ...linkScript(code)], async };
}

function modulesOf({ sources, codes }: CompiledScenario): [filename: string, code: string][] {
  return sources.flatMap(({ filename, sourceType }, index) =>
    sourceType === "module" ? [[filename, codes[index] as string]] : [],
  );
}

/** For an engine that runs in this process. */
export type Execute = (programs: Program[], modules: Files) => Promise<Outcome[]>;

/** Compiles the tests, then runs them in one instance of `engine`, each in a new realm. */
export function runInBatch(compile: Compiler, engine: Engine | Execute): RunTests {
  const execute = typeof engine === "function" ? engine : runInEngine.bind(undefined, engine);
  return async (tests) => {
    const scenarios = await compileAll(compile, tests);
    const runnable = scenarios.filter(({ rejection }) => !rejection);
    const modules = { ...runtimeModules(), ...Object.fromEntries(runnable.flatMap(modulesOf)) };
    const outcomes = (await execute(runnable.map(programOf), modules)).values();

    return scenarios.map((scenario) => {
      const { test, mode, sources, codes, rejection } = scenario;
      if (rejection) return judgeRejection(scenario, rejection, "Not compiled.");
      const outcome = outcomes.next().value as Outcome;
      // No assertion fails in an empty program.
      const failure = codes[0]?.trim() ? judgeOutcome(test, outcome) : "The output is empty.";
      const showsOutput = failure !== undefined && codes[0] !== sources[0]?.text;
      return { path: test.path, mode, failure, output: showsOutput ? codes[0] : undefined };
    });
  };
}

/** Runs nothing: `parse` must reject the tests of a syntax error, and accept all others. */
export function parseInBatch(parse: Compiler): RunTests {
  return async (tests) =>
    (await compileAll(parse, tests)).map((scenario) => {
      const { test, mode, rejection } = scenario;
      if (rejection) return judgeRejection(scenario, rejection, "Not parsed.");
      const failure = test.negative?.phase === "parse" ? wronglyAccepted : undefined;
      return { path: test.path, mode, failure };
    });
}
