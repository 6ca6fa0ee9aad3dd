import { tokenizer, tokTypes } from "acorn";
import fc from "fast-check";
import { transform } from "native-jsx/transform";
import { expect, test } from "vitest";
import { loadEngine } from "../../../test262/engine/build.ts";
import { runInEngine, v8 } from "../../../test262/runner/engine.ts";
import { executeNatively } from "../../../test262/runner/run-native.ts";
import { preludeScript, program } from "./programs.js";

const seed = Number(process.env.SEED ?? 262);
const numRuns = Number(process.env.PROGRAMS ?? 500);
const sources = fc.sample(program, { seed, numRuns });

const NativeRealm = await loadEngine();
const isEnginePattern = new NativeRealm().evalScript(
  "(pattern) => { try { return !!RegExp(pattern) } catch { return false } }",
);
const refused = "SyntaxError after []";

/** What each of `codes` prints and throws. */
async function outcomesOf(codes, execute) {
  const modules = {};
  const programs = codes.map((code, index) => {
    if (sources[index].sourceType === "script") return { scripts: [preludeScript, code] };
    modules[`${index}.js`] = code;
    return { scripts: [preludeScript], module: `${index}.js` };
  });
  const outcomes = await execute(programs, modules);
  return outcomes.map(({ error, printed }) => `${error?.name ?? "Done"} after [${printed}]`);
}

function compile({ text, sourceType }, validate) {
  try {
    return transform(text, { sourceType, validate, classicScript: sourceType === "script" }).code;
  } catch (error) {
    return `throw new ${error.name}()`;
  }
}

/** A damaged tag can turn into a pattern such as `/{/`, which needs Annex B. engine262 lacks that. */
function needsAnnexBPattern(code) {
  try {
    const tokens = [...tokenizer(code, { ecmaVersion: "latest" })];
    const patterns = tokens.filter(({ type }) => type === tokTypes.regexp);
    return !patterns.every(({ value }) => isEnginePattern(value.pattern));
  } catch {
    return false;
  }
}

const native = await outcomesOf(
  sources.map(({ text }) => text),
  executeNatively(NativeRealm),
);

test("the programs are refused, throw and finish, each often", () => {
  const share = (pattern) => native.filter((outcome) => pattern.test(outcome)).length / numRuns;
  expect(share(/^SyntaxError after \[\]/)).toBeGreaterThan(0.2);
  expect(share(/^(?:Type|Reference|Range)Error after \["start"/)).toBeGreaterThan(0.05);
  expect(share(/^Done .*Symbol\(jsx\)/s)).toBeGreaterThan(0.15);
});

test.each([true, false])(
  "with validate: %s the polyfill does what the engine does",
  { timeout: numRuns * 200 },
  async (validate) => {
    const codes = sources.map((source) => compile(source, validate));
    const polyfill = await outcomesOf(codes, (...input) => runInEngine(v8, ...input));
    const differences = sources
      .map((source, index) => ({ ...source, native: native[index], polyfill: polyfill[index] }))
      .filter(
        ({ native, polyfill }, index) =>
          native !== polyfill && !(native === refused && needsAnnexBPattern(codes[index])),
      )
      .sort((a, b) => a.text.length - b.text.length);
    expect(differences.slice(0, 10)).toEqual([]);
  },
);
