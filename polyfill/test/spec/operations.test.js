import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseSync, Visitor } from "oxc-parser";
import { expect, test } from "vitest";
import { repository } from "../support/project.js";
import { specOperations } from "./documents.js";

const operations = specOperations.map(({ name }) => name);

const functions = new Set();
const visitor = new Visitor({
  FunctionDeclaration: ({ id }) => functions.add(id.name),
  MethodDefinition: ({ key }) => functions.add(key.name),
});
for (const folder of ["syntax", "compile/desugar"].map((name) =>
  join(repository, "polyfill/src", name),
)) {
  for (const name of readdirSync(folder, { recursive: true })) {
    if (!name.endsWith(".ts")) continue;
    visitor.visit(parseSync(name, readFileSync(join(folder, name), "utf8")).program);
  }
}

// The output holds the name as it was written, so the engine is what resolves it.
const leftToTheEngine = ["ResolveJSXName"];

test("each new operation of the spec is a function of the polyfill", () => {
  expect(operations.filter((name) => !functions.has(name))).toEqual(leftToTheEngine);
});

test("each function that is named like an operation is one", () => {
  const namedLikeOperations = [...functions].filter((name) => /^(?=[A-Z]).*JSX/.test(name));
  expect(operations).toEqual(expect.arrayContaining(namedLikeOperations));
});
