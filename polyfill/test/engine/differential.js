// Compares an engine that has JSX with the polyfill, on generated programs.
import fc from "fast-check";
import { transform } from "native-jsx/transform";
import { expect, test } from "vitest";
import { preludeScript, program } from "./programs.js";

const seed = Number(process.env.SEED ?? 262);

export const refused = "SyntaxError after []";

/** What each of `sources` prints and throws. */
async function outcomesOf(sources, execute) {
  const modules = {};
  const programs = sources.map(({ mode, text }, index) => {
    if (mode === "classic script") return { scripts: [preludeScript, text] };
    if (mode !== "module")
      return { scripts: [preludeScript, `(0, eval)(${JSON.stringify(text)})`] };
    modules[`${index}.js`] = text;
    return { scripts: [preludeScript], module: `${index}.js` };
  });
  const outcomes = await execute(programs, modules);
  return outcomes.map(({ error, printed }) => `${error?.name ?? "Done"} after [${printed}]`);
}

function desugar({ mode, text }, validate) {
  const sourceType = mode === "module" ? "module" : "script";
  const classicScript = mode === "classic script";
  try {
    return { mode, text: transform(text, { sourceType, classicScript, validate }).code };
  } catch (error) {
    return { mode, text: `throw new ${error.name}()` };
  }
}

/**
 * Defines the tests. `withJSX` runs the programs, and `withoutJSX` what the polyfill makes of them.
 * `isEngineFault` excuses a difference that plain JavaScript shows too.
 */
export async function compareWithPolyfill({ count, withJSX, withoutJSX, isEngineFault }) {
  const numRuns = Number(process.env.PROGRAMS ?? count);
  const sources = fc.sample(program, { seed, numRuns });
  const native = await outcomesOf(sources, withJSX);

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
      const desugared = sources.map((source) => desugar(source, validate));
      const polyfill = await outcomesOf(desugared, withoutJSX);
      const differences = sources
        .map((source, index) => ({
          ...source,
          output: desugared[index].text,
          native: native[index],
          polyfill: polyfill[index],
        }))
        .filter((result) => result.native !== result.polyfill && !isEngineFault?.(result))
        .sort((a, b) => a.text.length - b.text.length);
      expect(differences.slice(0, 10)).toEqual([]);
    },
  );
}
