import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Engine, runInEngine } from "./engine.ts";
import type { Files } from "./files.ts";
import { type Mode, modesOf, type RunTests } from "./host.ts";
import type { Compiler, Outcome, Program, Source } from "./in-engine/protocol.ts";
import { judge } from "./judge.ts";
import { linkModule, linkScript, runtimeModules } from "./link-runtime.ts";
import { harnessFolder, type Test } from "./suite.ts";

interface Scenario {
  test: Test;
  mode: Mode;
  /** The test, then its fixtures. */
  sources: Source[];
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

function harnessOf({ flags, includes }: Test): string[] {
  if (flags.includes("raw")) return [];
  const done = flags.includes("async") ? ["doneprintHandle.js"] : [];
  return ["assert.js", "sta.js", ...done, ...includes].map((name) =>
    readFileSync(join(harnessFolder, name), "utf8"),
  );
}

/** For an engine that runs in this process. */
export type Execute = (programs: Program[], modules: Files) => Promise<Outcome[]>;

/** Compiles all tests in one go, then runs them in one instance of `engine`, each in a new realm. */
export function runInBatch(compile: Compiler, engine: Engine | Execute): RunTests {
  const execute = typeof engine === "function" ? engine : runInEngine.bind(undefined, engine);
  return async (tests) => {
    const scenarios = tests.flatMap(scenariosOf);
    const sources = scenarios.flatMap((scenario) => scenario.sources);
    const compiled = await compile(sources);

    const failures = new Map<Scenario, string | undefined>();
    const programs = new Map<Scenario, Program>();
    const modules: Files = runtimeModules();
    for (const scenario of scenarios) {
      const { test, mode } = scenario;
      const scripts = harnessOf(test);
      for (const source of scenario.sources) {
        const output = compiled[sources.indexOf(source)];
        if (!output) throw new Error(`The compiler gave no result for ${source.filename}.`);
        if ("error" in output) {
          const failure = judge(test, { ...output, printed: [] });
          failures.set(scenario, failure && `Not compiled. ${failure}`);
        } else if (source.sourceType === "script") scripts.push(...linkScript(output.code));
        else modules[source.filename] = linkModule(output.code, source.filename);
      }
      if (failures.has(scenario)) continue;
      const module = mode === "module" ? test.path : undefined;
      programs.set(scenario, { scripts, module, async: test.flags.includes("async") });
    }

    const outcomes = await execute([...programs.values()], modules);
    for (const [index, scenario] of [...programs.keys()].entries()) {
      failures.set(scenario, judge(scenario.test, outcomes[index] as Outcome));
    }
    return [...failures].map(([{ test, mode }, failure]) => ({ path: test.path, mode, failure }));
  };
}
