import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parse } from "parse5";
import { expect, test } from "vitest";
import { buildSpec } from "../../site/build-spec.ts";
import { temporaryDirectory } from "../support/project.js";
import { attribute, elements, textOf } from "./documents.js";

const urlsIn = (css) => [...css.matchAll(/url\(["']?(?!data:)([^"')]+)/g)].map(([, url]) => url);

test("the built spec loads nothing but its own files, and claims nothing of Ecma", async () => {
  const folder = temporaryDirectory();
  await buildSpec(folder);
  const read = (path) => readFileSync(join(folder, path), "utf8");
  const html = read("index.html");
  const page = parse(html);
  const values = (tagName, name) =>
    elements(page, tagName).flatMap((node) => attribute(node, name) ?? []);

  const sheets = values("link", "href");
  const resources = [
    ...sheets,
    ...values("script", "src"),
    ...values("img", "src"),
    ...elements(page, "style").flatMap((style) => urlsIn(textOf(style))),
    ...sheets.flatMap((sheet) => urlsIn(read(sheet)).map((url) => join(dirname(sheet), url))),
  ];
  expect(resources).toContainEqual(expect.stringMatching(/\.woff2$/));
  expect(resources.filter((url) => !existsSync(join(folder, url.split("?")[0])))).toEqual([]);
  expect(html).toContain(`<span class="outcome">// → SyntaxError</span>`);
  expect(html.split("<body")[0]).not.toContain("<span");
  expect(html).not.toMatch(/Ecma International|ecma-logo|Stage \d/);
});
