import { readFileSync } from "node:fs";
import { join } from "node:path";
import { marked } from "marked";
import { expect, test } from "vitest";
import { repository } from "../support/project.js";
import { check, lines, places, typedProject } from "./support.js";

const tokens = marked.lexer(readFileSync(join(repository, "docs/typescript.md"), "utf8"));
const config = JSON.parse(tokens.find(({ lang }) => lang === "json").text);

/** The examples of these sections declare tags, so each is a project of its own. */
const apart = ["Typed HTML", "React"];

function examplesByProject() {
  const projects = {};
  let name;
  for (const [index, { type, lang, text }] of tokens.entries()) {
    if (type === "heading") name = apart.includes(text) ? text : "the other sections";
    if (lang !== "ts" && lang !== "tsx") continue;
    projects[name] = { ...projects[name], [`${index}.${lang === "ts" ? "d.ts" : lang}`]: text };
  }
  return projects;
}

function markedLines(files) {
  return Object.keys(files)
    .sort()
    .flatMap((name) =>
      files[name]
        .split("\n")
        .flatMap((text, i) => (text.endsWith("// error") ? [`${name}:${i + 1}`] : [])),
    );
}

/** The examples of docs/typescript.md, with the TypeScript in the folder `compiler`. */
export function manualSuite(compiler) {
  test.each([...apart, "the other sections"])("the manual is right in %s", async (name) => {
    const files = examplesByProject()[name];
    const packages = name === "React" ? ["@types/react"] : [];
    const directory = typedProject(
      { ...files, "tsconfig.json": JSON.stringify(config) },
      compiler,
      packages,
    );
    const result = await check(directory);
    expect(lines(places(result)), result.stdout + result.stderr).toEqual(markedLines(files));
  });
}
