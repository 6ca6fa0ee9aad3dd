import { transform } from "native-jsx/transform";
import { runInBatch } from "./batch.ts";
import { v8 } from "./engine.ts";
import type { RunTests } from "./host.ts";
import { compileEach, transformOptions } from "./in-engine/protocol.ts";

function runWith(validate: boolean): RunTests {
  const compile = compileEach(
    (source) => transform(source.text, { ...transformOptions(source), validate }).code,
  );
  return runInBatch(compile, v8);
}

/** Runs the built transform on both its settings. A test passes only if it does on each. */
export const runPolyfill: RunTests = async (tests) => {
  const [validated, unvalidated] = await Promise.all([runWith(true)(tests), runWith(false)(tests)]);
  return validated.map((verdict) => {
    const other = unvalidated.find(
      ({ path, mode }) => path === verdict.path && mode === verdict.mode,
    );
    if (other && other.failure === verdict.failure) return verdict;
    const [first, second] = [verdict, other].map((one) => one?.failure ?? "Passes.");
    return { ...verdict, failure: `With validate: true: ${first} With validate: false: ${second}` };
  });
};
