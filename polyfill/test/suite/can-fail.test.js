import { parse } from "acorn";
import { transform } from "native-jsx/transform";
import { expect, test } from "vitest";
import { runInBatch, scenariosOf } from "../../../test262/runner/batch.ts";
import { v8 } from "../../../test262/runner/engine.ts";
import { compileEach, transformOptions } from "../../../test262/runner/in-engine/protocol.ts";
import { repairedTwin } from "../../../test262/runner/repair.ts";
import { runSuite } from "../../../test262/runner/run-suite.ts";
import { loadTests } from "../../../test262/runner/suite.ts";

const tests = loadTests();
const negatives = tests.filter(({ negative }) => negative);
const mainSourcesOf = (test) => scenariosOf(test).map(({ sources }) => sources[0]);

// A repair that rewrote much of a test could mend two mistakes at once.
const longestMistake = 20;

test("a host without JSX passes the tests of not-jsx/ and no other, negative or not", async () => {
  const unchanged = compileEach(({ text }) => text);
  const failures = await runSuite(runInBatch(unchanged, v8), tests);
  const paths = tests.map(({ path }) => path);
  expect(paths.filter((path) => !failures.has(path))).toEqual(
    paths.filter((path) => path.includes("not-jsx/")),
  );
});

test("the repair of every negative test replaces one short piece of one line", () => {
  const sweeping = negatives.filter(({ source }) => {
    const mistake = JSON.parse(/^\/\/ Repair: replace (".*?") with "/m.exec(source)[1]);
    return mistake.length > longestMistake || mistake.includes("\n");
  });
  expect(sweeping.map(({ path }) => path)).toEqual([]);
});

// Unlike a run of the suite, this leaves no error for the engine to find.
test.each(negatives.map((test) => [test.path, test]))(
  "the transform rejects %s, and makes plain JavaScript of its twin",
  (_, negative) => {
    for (const source of mainSourcesOf(negative)) {
      expect(() => transform(source.text, transformOptions(source))).toThrow(SyntaxError);
      // The rule for scripts must be the one mistake of its own tests, and of no other.
      const asEvalCode = expect(() => transform(source.text, { sourceType: source.sourceType }));
      if (negative.esid === "sec-jsx-statement-early-errors") asEvalCode.not.toThrow();
      else asEvalCode.toThrow(SyntaxError);
    }
    for (const source of mainSourcesOf(repairedTwin(negative))) {
      const { code } = transform(source.text, transformOptions(source));
      expect(() =>
        parse(code, { sourceType: source.sourceType, ecmaVersion: "latest" }),
      ).not.toThrow();
    }
  },
);
