import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadExpectations, readExpectations } from "../expectations.ts";
import { withFolder } from "../files.ts";
import { findSurprises } from "../surprises.ts";
import { updateExpectations } from "../update-expectations.ts";

const [a, b, c] = ["children/none.js", "children/several.js", "children/one-text.js"];
const both = (failure) => ({ sloppy: failure, strict: failure });

/** `actual` says, for each test that ran, how it failed in each mode. */
function update(files, actual) {
  const tests = Object.keys(actual).map((path) => ({ path, flags: [] }));
  const failures = new Map(
    Object.entries(actual)
      .map(([path, modes]) => [
        path,
        Object.entries(modes).map(([mode, failure]) => ({ mode, failure })),
      ])
      .filter(([, failed]) => failed.length > 0),
  );
  return withFolder(files, (folder) => {
    const file = join(folder, "host.yaml");
    updateExpectations(
      file,
      existsSync(file) ? readExpectations(file) : new Map(),
      tests,
      failures,
    );
    const surprises = findSurprises(tests, failures, loadExpectations(file));
    return { text: readFileSync(file, "utf8"), surprises };
  });
}

const entry = (reason, ...items) =>
  `- cause: compiler\n  reason: ${reason}\n  tests:\n${items.map((item) => `    - ${item}\n`).join("")}`;
const unexplained = (...items) =>
  entry("Not yet explained.", ...items).replace("compiler", "unknown");

test.each([undefined, "", "[]\n"])("new failures are added to the file %j", async (text) => {
  const files = text === undefined ? {} : { "host.yaml": text };
  expect(await update(files, { [a]: both("A"), [b]: { strict: "B" }, [c]: {} })).toEqual({
    text: unexplained(`${a}: A`, `${b}:\n        strict: B`),
    surprises: [],
  });
});

test("a host that fails nothing gets an empty list", async () => {
  expect((await update({}, { [a]: {} })).text).toBe("[]\n");
});

test("reasons, comments and patterns stay, as does a test that did not run", async () => {
  const before = `# Ours.\n${entry("Why", `${a}: got …`, `${b}: Old # See the tracker.`, `${c}: C`)}`;
  const { text } = await update({ "host.yaml": before }, { [a]: both("got 1"), [b]: both("New") });
  expect(text).toBe(before.replace("Old", "New"));
});

test("a test that passes or no longer exists goes, and so does a reason without tests", async () => {
  const before = `# Ours.\n${entry("Mended", `${a}: A`)}${entry("Why", "gone.js: G", `${b}: B`)}`;
  const { text } = await update({ "host.yaml": before }, { [a]: {}, [b]: both("B") });
  expect(text).toBe(`# Ours.\n${entry("Why", `${b}: B`)}`);
});

test("an alias outlives the test that held its anchor", async () => {
  const before = entry("Why", `${a}: &same A`, `${b}: *same`);
  expect((await update({ "host.yaml": before }, { [a]: {} })).text).toBe(entry("Why", `${b}: A`));
});

test("an included file is refined with its own reason, and never edited", async () => {
  const include = "- include: all.yaml\n";
  const files = { "host.yaml": include, "all.yaml": entry("Why", `${a}: A`, `${b}: B`, `${c}: C`) };
  expect(await update(files, { [a]: both("A"), [b]: both("New"), [c]: {} })).toEqual({
    text: include + entry("Why", `${b}: New`),
    surprises: [expect.stringContaining(`Unexpected pass: ${c}`)],
  });
});

test.each(["a: b # c", "x\r\n  y\n", "\ud800\u2028\0", "12", "null", "'\"", " *a "])(
  "the message %j is read back as it was",
  async (message) => {
    expect((await update({}, { [a]: both(message) })).surprises).toEqual([]);
  },
);

test("a list may name an acceptance by what the test throws", async () => {
  const before = entry(
    "Why",
    `${a}: "Thrown string: Test262: This statement should not be evaluated."`,
  );
  expect(await update({ "host.yaml": before }, { [a]: both("Wrongly accepted.") })).toEqual({
    text: before,
    surprises: [],
  });
});
