// The polyfill as a --preprocessor of test262-harness. That loads it with `require`, and on Node 20
// a module loaded so cannot import other TypeScript files.
import { transform } from "native-jsx/transform";

interface HarnessTest {
  file: string;
  scenario: string;
  contents: string;
  /** Where the harness files end and the test starts; -1 in a raw test. */
  insertionIndex: number;
  result?: object;
}

function preprocess(test: HarnessTest): boolean {
  // The transform picks its output by what a file holds, so it must not see the harness files.
  const start = Math.max(test.insertionIndex, 0);
  const directive = test.scenario === "strict mode" ? '"use strict";' : "";
  try {
    const source = directive + test.contents.slice(start);
    const { code } = transform(source, { filename: test.file, classicScript: true });
    test.contents = test.contents.slice(0, start) + code;
  } catch (thrown) {
    const { name, message } = thrown as Error;
    test.result = { error: { name, message }, stdout: "", stderr: String(thrown) };
  }
  return true;
}

export { preprocess as "module.exports" };
