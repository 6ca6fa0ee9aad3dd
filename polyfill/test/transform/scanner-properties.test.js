import { compileFunction } from "node:vm";
import { Parser } from "acorn";
import fc from "fast-check";
import { acornPlugin, transform } from "native-jsx/transform";
import { parseSync } from "oxc-parser";
import { transformSync } from "oxc-transform";
import { expect, test } from "vitest";
import { loadTests } from "../../../test262/runner/suite.ts";
import { mayHoldJsx } from "../../dist/syntax/scan-alone.js";
import { damaged } from "./arbitraries.js";
import { literalsOfTree, scannedLiterals } from "./literals.js";
import { javaScriptProgram, typeScriptProgram } from "./programs.js";
import { property } from "./property.js";

const Reference = Parser.extend(acornPlugin);

function attempt(action) {
  try {
    return action();
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

const parse = (source, sourceType) =>
  attempt(() => Reference.parse(source, { ecmaVersion: "latest", sourceType }));

/** Returns whether the source is valid. */
function compareWithReference({ source, sourceType }) {
  const program = parse(source, sourceType);
  const output = attempt(() => transform(source, { sourceType, validate: false }).code);
  if (!program) {
    // What the scanner lets through, the next parser must refuse.
    const isRefused = output === undefined || !parse(output, sourceType);
    expect(isRefused, output).toBe(true);
    expect(() => transform(source, { sourceType })).toThrow(SyntaxError);
    return false;
  }
  const expected = literalsOfTree(program, source);
  expect(scannedLiterals(source, { sourceType, typescript: false })).toEqual(expected);
  expect(transform(source, { sourceType }).code).toBe(output);
  if (expected.length > 0) expect(mayHoldJsx(source)).toBe(true);
  // V8 in turn checks the reference.
  if (sourceType !== "module") compileFunction(output);
  return true;
}

test("the scanner reads the suite as the reference parser does", () => {
  const valid = loadTests().filter(({ source, flags }) =>
    compareWithReference({ source, sourceType: flags.includes("module") ? "module" : "script" }),
  );
  expect(valid.length).toBeGreaterThan(350);
});

test("JSX is found behind <!--, which is no comment in a module", () => {
  const source = "a <!-- <a/>\n [/<a>'/];";
  expect(compareWithReference({ source, sourceType: "module" })).toBe(true);
});

test.each(["++1", "++(/a/)", "--this", "++f()", "++[a]"])(
  "an element on the next line does not make %s valid",
  (slip) => {
    const source = `${slip}\n<a/>.b`;
    expect(compareWithReference({ source, sourceType: "module" })).toBe(false);
    expect(() => transform(source, { filename: "a.tsx" })).toThrow(/^a\.tsx:1:/);
  },
);

property(
  "the scanner reads JavaScript as the reference parser does",
  javaScriptProgram,
  (program) => void compareWithReference(program),
  2000,
);

property("the scanner reads damaged JSX as the reference parser does", damaged, (source) => {
  compareWithReference({ source, sourceType: "commonjs" });
});

function oxcLiterals({ source, sourceType }) {
  const { errors, program } = parseSync("a.tsx", source, { sourceType, showSemanticErrors: true });
  return errors.length === 0 ? literalsOfTree(program, source) : undefined;
}

property(
  "the scanner reads TSX as Oxc's parser does",
  typeScriptProgram,
  (program) => {
    const { source, sourceType } = program;
    const expected = oxcLiterals(program);
    // The Oxc that removes types is older than this parser, and refuses a little more.
    const { errors } = transformSync("a.tsx", source, { sourceType, jsx: "preserve" });
    if (!expected || errors.length > 0) return;
    try {
      expect(scannedLiterals(source, { sourceType, typescript: true })).toEqual(expected);
    } catch (error) {
      // A stated limit.
      if (!error.reason?.includes("(a < b) > <c />")) throw error;
    }
  },
  2000,
);

property(
  "TSX gives JavaScript or a positioned error",
  typeScriptProgram,
  ({ source, sourceType }) => {
    const code = attempt(() => transform(source, { filename: "a.tsx", sourceType }).code);
    if (code) expect(parseSync("a.js", code, { sourceType, lang: "js" }).errors).toEqual([]);
  },
);

test("enough of the generated programs are valid and hold JSX", () => {
  const sample = (arbitrary) => fc.sample(arbitrary, { seed: 262, numRuns: 400 });
  const javaScript = sample(javaScriptProgram).filter(
    ({ source, sourceType }) => parse(source, sourceType) && mayHoldJsx(source),
  );
  expect(javaScript.length).toBeGreaterThan(40);
  expect(
    sample(typeScriptProgram).filter((each) => oxcLiterals(each)?.length).length,
  ).toBeGreaterThan(40);
});
