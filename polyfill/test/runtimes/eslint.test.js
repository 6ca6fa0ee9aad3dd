import { readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { ESLint } from "eslint";
import { expect, test } from "vitest";
import { examplesOn } from "../render/manual.js";
import { repository, writeFiles } from "../support/project.js";
import { installed } from "./runtimes.js";

// The manual's configuration, written where it finds its packages.
const overrideConfigFile = installed(".cache/eslint.config.mjs");
const config = examplesOn("node.md", "js").find((code) => code.includes("eslint/config"));
writeFiles(dirname(overrideConfigFile), { [basename(overrideConfigFile)]: config });

const eslint = (options) => new ESLint({ cwd: repository, overrideConfigFile, ...options });

const complaints = (results, name) =>
  results.flatMap(({ filePath, messages }) =>
    messages.map(({ line, ruleId, message }) => `${name ?? filePath}:${line} ${ruleId} ${message}`),
  );

test("the example programs are clean", async () => {
  const results = await eslint().lintFiles(["polyfill/examples"]);
  expect(results.length).toBeGreaterThan(10);
  expect(complaints(results)).toEqual([]);
});

test("so is each example of the manual, but for what an excerpt leaves out", async () => {
  const forExcerpts = ["no-undef", "no-redeclare", "no-unused-vars", "no-unused-expressions"];
  const names = forExcerpts.flatMap((name) => [name, `@typescript-eslint/${name}`]);
  const rules = Object.fromEntries(names.map((name) => [name, "off"]));
  const linter = eslint({ overrideConfig: { rules } });
  // These show tests, which hold errors on purpose.
  const aboutTests = ["writing-tests.md", "test262.md"];
  const pages = readdirSync(join(repository, "docs")).filter(
    (name) => name.endsWith(".md") && !aboutTests.includes(name),
  );
  const examples = ["../README.md", ...pages].flatMap((page) =>
    ["js", "jsx", "ts", "tsx"].flatMap((kind) =>
      examplesOn(page, kind).map((code) => ({ page, kind, code })),
    ),
  );
  const found = [];
  for (const { page, kind, code } of examples) {
    const results = await linter.lintText(code, { filePath: `example.${kind}` });
    found.push(...complaints(results, `${page} ${JSON.stringify(code.slice(0, 40))}`));
  }
  expect(examples.length).toBeGreaterThan(30);
  expect(found).toEqual([]);
});

// Null stands for a syntax error.
test.each([
  ["a.js", "export default <Missing />", ["no-undef"]],
  ["a.jsx", "const A = 1, B = 2; export default <A x:y={<dc:b />.x} />", ["no-unused-vars"]],
  [
    "a.tsx",
    'import React from "react"; export default <a />',
    ["@typescript-eslint/no-unused-vars"],
  ],
  ["a.jsx", "export default <a>{...[]}</a>", [null]],
  ["a.tsx", "export default <a>{...[]}</a>", []],
  ["a.tsx", "export default <a />.href", [null]],
  ["a.tsx", "export default (<a />).href", []],
])("in %s, %j breaks the rules %j", async (filePath, code, expected) => {
  const [{ messages }] = await eslint().lintText(code, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(expected);
});
