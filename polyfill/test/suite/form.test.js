// The rules of test262's CONTRIBUTING.md, and those of docs/writing-tests.md.
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { fileOf, harnessFolder, listFiles, loadTests } from "../../../test262/runner/suite.ts";

const tests = loadTests();
const files = listFiles().map((path) => ({ path, source: readFileSync(fileOf(path), "utf8") }));

const frontmatterOf = ({ source }) =>
  source.slice(source.indexOf("/*---"), source.indexOf("---*/"));
const bodyOf = ({ source }) => source.slice(source.indexOf("---*/") + "---*/".length);
const offenders = (items, isRight) =>
  items.filter((item) => !isRight(item)).map(({ path }) => path);

const keys = ["esid", "description", "info", "negative", "flags", "includes", "features"];
const modeFlags = ["onlyStrict", "noStrict", "module", "raw"];
const header =
  /^\/\/ Copyright \(C\) \d{4} .+\. All rights reserved\.\n\/\/ This code is governed /;

const definedBy = (include) =>
  /^defines: \[(.+)\]$/m.exec(readFileSync(join(harnessFolder, include), "utf8"))[1].split(", ");
const helpers = ["asyncHelpers.js", "propertyHelper.js"].map((name) => [name, definedBy(name)]);

const rules = {
  "has only test262's keys, in their order": (test) => {
    const found = frontmatterOf(test).match(/^[^\s/][^:]*(?=:)/gm);
    return String(found) === String(keys.filter((key) => found.includes(key)));
  },
  "has an esid, a description and info": ({ esid, description, info }) =>
    [esid, description, info].every((value) => typeof value === "string" && value !== ""),
  "names the feature jsx": ({ features }) => features.includes("jsx"),
  "writes its lists in flow style": (test) =>
    !/^(?:flags|includes|features):(?! \[.+\]$)/m.test(frontmatterOf(test)),
  "has known flags, and at most one that sets its mode": ({ flags }) => {
    const others = flags.filter((flag) => flag !== "async");
    return others.length <= 1 && others.every((flag) => modeFlags.includes(flag));
  },
  "has the async flag if, and only if, it reports its end": (test) =>
    test.flags.includes("async") === /\$DONE\(|asyncTest\(/.test(bodyOf(test)),
  "includes just the helpers that it uses": (test) => {
    const used = helpers.filter(([, names]) => names.some((name) => bodyOf(test).includes(name)));
    return String(test.includes) === String(used.map(([include]) => include));
  },
  "expects a SyntaxError at parse time if, and only if, it calls $DONOTEVALUATE": (test) =>
    /^\$DONOTEVALUATE\(\);$/m.test(bodyOf(test))
      ? frontmatterOf(test).includes("\nnegative:\n  phase: parse\n  type: SyntaxError\n")
      : !test.negative,
  "is negative or asserts something": (test) =>
    test.negative || /\bassert[.(]|\bverifyProperty\(|\bthrow new Error\(/.test(bodyOf(test)),
};

test("the suite has at least 250 tests", () => {
  expect(tests.length).toBeGreaterThanOrEqual(250);
});

test.each(Object.entries(rules))("every test %s", (_, isRight) => {
  expect(offenders(tests, isRight)).toEqual([]);
});

test.each([
  ["description", ({ description }) => description.trim()],
  ["body", (test) => `${test.flags} ${bodyOf(test)}`],
])("no two tests have the same %s", (_, identityOf) => {
  const lastWith = new Map(tests.map((test) => [identityOf(test), test]));
  expect(offenders(tests, (test) => lastWith.get(identityOf(test)) === test)).toEqual([]);
});

test("every file has a portable name and starts with the copyright lines", () => {
  const isRight = ({ path, source }) => /^[\w/-]+\.js$/.test(path) && header.test(source);
  expect(offenders(files, isRight)).toEqual([]);
});

// test262-harness copies modules and fixtures into one folder, and deletes them after each test.
test("no two tests share a fixture, and no two modules a file name", () => {
  const modules = tests.filter(({ flags }) => flags.includes("module"));
  const paths = modules.flatMap(({ path, fixtures }) => [path, ...Object.keys(fixtures)]);
  const names = paths.map((path) => basename(path));
  expect(paths.filter((path, index) => names.indexOf(basename(path)) !== index)).toEqual([]);
});

test("every other file is a fixture that a test imports, without frontmatter or harness", () => {
  const imported = tests.flatMap(({ fixtures }) => Object.keys(fixtures));
  const others = files.filter((file) => !tests.some(({ path }) => path === file.path));
  const isRight = ({ path, source }) =>
    imported.includes(path) && !/\/\*---|\bassert\b|Test262Error|\$262|\$DONE/.test(source);
  expect(offenders(others, isRight)).toEqual([]);
});
