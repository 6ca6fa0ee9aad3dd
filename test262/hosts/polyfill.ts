import { transform } from "native-jsx/transform";
import { runInBatch } from "../runner/batch.ts";
import { v8 } from "../runner/engine.ts";
import type { Host, RunTests } from "../runner/host.ts";
import { compileEach, transformOptions } from "../runner/in-engine/protocol.ts";

function runWith(validate: boolean): RunTests {
  const compile = compileEach(
    (source) => transform(source.text, { ...transformOptions(source), validate }).code,
  );
  return runInBatch(compile, v8);
}

/** Runs the built transform on both its settings. A test passes only if it does on each. */
const run: RunTests = async (tests) => {
  const [validated, unvalidated] = await Promise.all([runWith(true)(tests), runWith(false)(tests)]);
  return validated.map((verdict, index) => {
    const other = unvalidated[index];
    if (other?.failure === verdict.failure) return verdict;
    const [first, second] = [verdict, other].map((one) => one?.failure ?? "Passes.");
    return { ...verdict, failure: `With validate: true: ${first} With validate: false: ${second}` };
  });
};

export default {
  title: "Polyfill on V8",
  kind: "polyfill",
  version: `Node ${process.versions.node}`,
  options: "transform(), with validate on and off, and classicScript for a script",
  run,
} satisfies Host;
