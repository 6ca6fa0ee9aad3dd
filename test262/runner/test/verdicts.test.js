import { expect, test } from "vitest";
import { loadEngine } from "../../engine/build.ts";
import harness from "../../hosts/harness.ts";
import polyfill from "../../hosts/polyfill.ts";
import { runInBatch } from "../batch.ts";
import { v8 } from "../engine.ts";
import { compileEach } from "../in-engine/protocol.ts";
import { runNative } from "../run-native.ts";
import { runSuite } from "../run-suite.ts";
import { parseTest } from "../suite.ts";

const NativeRealm = await loadEngine();

const negative = "negative:\n  phase: parse\n  type: SyntaxError";
const repair = '// Repair: replace "</b>" with "</a>"\n$DONOTEVALUATE();\n';

// Each case names the modes in which it must fail.
const cases = [
  ["holds", "", 'assert.sameValue((<a b="c" />).b, "c");', []],
  ["does-not-hold", "", "assert.sameValue((<a b />).b, false);", ["sloppy", "strict"]],
  // Node prints a long error over several lines, which test262-harness cannot parse.
  ["long-failure", "flags: [noStrict]", 'assert(false, "long ".repeat(30));', ["sloppy"]],
  ["holds-if-sloppy", "", "undeclared = <a />;", ["strict"]],
  ["async-holds", "flags: [async, noStrict]", "Promise.resolve().then($DONE);", []],
  ["async-fails", "flags: [async, noStrict]", '$DONE(new Error("late"));', ["sloppy"]],
  ["module-holds", "flags: [module]", "export default <a />;", []],
  ["module-fails", "flags: [module]", "assert(await <a />);", ["module"]],
  ["one-mistake", `${negative}\nflags: [noStrict]`, `${repair}x = <a></b>;`, []],
  ["two-mistakes", `${negative}\nflags: [noStrict]`, `${repair}x = <a>}</b>;`, ["sloppy"]],
  ["no-mistake", `${negative}\nflags: [noStrict]`, `${repair}x = <a />; "</b>";`, ["sloppy"]],
];
const tests = cases.map(([name, keys, body]) =>
  parseTest(`${name}.js`, `/*---\ndescription: ${name}\n${keys}\n---*/\n${body}\n`),
);

test.each([
  ["test262-harness and the loader", harness.run],
  ["the polyfill in a batch", polyfill.run],
  ["the native engine", runNative(NativeRealm)],
])("tests that run through %s fail just where they should", async (_, run) => {
  const failures = await runSuite(run, tests);
  const failedModes = (name) => (failures.get(`${name}.js`) ?? []).map(({ mode }) => mode);
  expect(cases.map(([name]) => [name, failedModes(name)])).toEqual(
    cases.map(([name, , , modes]) => [name, modes]),
  );
});

test("a test fails if only one setting of the transform passes it", async () => {
  // V8 leaves this error until the assignment runs.
  const body = '// Repair: replace "f()" with "f"\n$DONOTEVALUATE();\nf() = <a />;';
  const late = parseTest("late.js", `/*---\n${negative}\nflags: [module]\n---*/\n${body}`);
  const [{ failure }] = (await runSuite(polyfill.run, [late])).get("late.js");
  expect(failure).toMatch(/^With validate: true: Passes\. With validate: false: Wrongly accepted/);
});

test.each([
  ["V8", polyfill.run],
  ["the native engine", runNative(NativeRealm)],
])("a module that never finishes fails on %s", async (_, run) => {
  const waits = parseTest("waits.js", "/*---\nflags: [module]\n---*/ await new Promise(() => {});");
  const [{ failure }] = await run([waits]);
  expect(failure).toBe("Error: The module never finished.");
});

test("a compiler's crash is not the SyntaxError that a negative test asks for", async () => {
  const crash = compileEach(({ text }) => {
    if (text.includes("<a></b>")) throw new TypeError("crash");
    return "throw new EvalError()";
  });
  const oneMistake = tests.filter(({ path }) => path === "one-mistake.js");
  const failures = await runSuite(runInBatch(crash, v8), oneMistake);
  expect(failures.get("one-mistake.js")).toMatchObject([
    { failure: "Not compiled. TypeError: crash" },
  ]);
});

test("a host that leaves a test out stops the run", async () => {
  await expect(runSuite(async () => [], tests)).rejects.toThrow("no result for holds.js");
});
