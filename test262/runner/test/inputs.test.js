import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadExpectations } from "../expectations.ts";
import { withFolder } from "../files.ts";
import { fileOf, loadTests, test262Folder } from "../suite.ts";

const expectedFolder = join(test262Folder, "hosts/expected");
const select = (...filters) => loadTests(filters).map(({ path }) => path);

test("a filter is a part of a path, and several filters add up without repeats", () => {
  expect(select("children/one-te", "one-text", "tag/this-val")).toEqual([
    "children/one-text.js",
    "tag/this-value.js",
  ]);
});

test("a filter may be the path that a shell completes", () => {
  expect(select(fileOf("tag/this-value.js"))).toEqual(["tag/this-value.js"]);
  expect(select("test262/test/language/expressions/jsx/realm")).toEqual(select("realm/"));
  expect(select("test262/test/annexB")).toEqual(select("annexB/"));
  expect(select("test262/test")).toEqual(select());
});

test("a fixture is no test, but comes with the test that imports it", () => {
  const [only, ...others] = loadTests(["module/export-default"]);
  expect(Object.keys(only.fixtures)).toEqual(["module/export-default_FIXTURE.js"]);
  expect(others).toEqual([]);
});

test("a filter that selects nothing is an error, even beside one that does", () => {
  expect(() => select("one-text", "no-such")).toThrow(`No test's path holds "no-such".`);
});

const load = (files) => withFolder(files, (folder) => loadExpectations(join(folder, "host.yaml")));
const entry = (cause, reason, path = "children/none.js") =>
  `- { cause: ${cause}, reason: ${reason}, tests: [${path}] }\n`;

test("a host's own entry replaces one that it includes", async () => {
  const expected = await load({
    "host.yaml": `- include: shared/all.yaml\n${entry("compiler", "Own")}`,
    "shared/all.yaml": entry("calls", "Shared") + entry("calls", "Kept", "children/several.js"),
  });
  expect(Object.fromEntries(expected)).toEqual({
    "children/none.js": { cause: "compiler", reason: "Own" },
    "children/several.js": { cause: "calls", reason: "Kept" },
  });
});

test.each(readdirSync(expectedFolder).filter((name) => name.endsWith(".yaml")))(
  "%s says how and why each of its tests fails",
  (name) => {
    const vague = [...loadExpectations(join(expectedFolder, name))].filter(
      ([, { how, cause }]) =>
        cause === "unknown" || how === undefined || JSON.stringify(how).includes('"…'),
    );
    expect(vague).toEqual([]);
  },
);

test.each([
  ["no reason", entry("compiler", '""'), /host\.yaml: each entry needs/],
  ["an unknown cause", entry("flaky", "Why"), /host\.yaml: each entry needs/],
  ["an empty entry", "-\n", /host\.yaml: each entry needs/],
  ["a missing test", entry("calls", "Why", "gone.js"), /host\.yaml: there is no test gone\.js/],
  ["a folder as a test", entry("calls", "Why", "eval"), /host\.yaml: there is no test eval/],
  ["a message that is no text", entry("calls", "Why", "{ eval/direct.js: 1 }"), /needs a message/],
  ["an unknown mode", entry("calls", "Why", "{ eval/direct.js: { lax: A } }"), /needs a message/],
  ["two tests in an item", entry("calls", "Why", "{ eval/direct.js: A, b.js: B }"), /needs a/],
  ["a missing include", "- include: gone.yaml", /Cannot read .*gone\.yaml/],
  ["no list", "cause: calls", /host\.yaml: it must hold a list/],
  ["bad YAML", "- a: b: c", /host\.yaml: .* line 1, column 6/],
])("a file of expected failures with %s is refused", async (_, text, message) => {
  await expect(load({ "host.yaml": text })).rejects.toThrow(message);
});
