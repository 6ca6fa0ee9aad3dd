import { describe, expect, onTestFinished, test } from "vitest";
import { findBrokenLinks } from "../../site/check-links.ts";
import { renderDocuments } from "../../site/documents.ts";
import { serveFolder } from "../../site/static-server.ts";
import { temporaryDirectory, writeFiles } from "../support/project.js";

function folderWith(files) {
  const folder = temporaryDirectory();
  writeFiles(folder, files);
  return folder;
}

test("the link check finds missing files, missing ids and links that leave the site's path", () => {
  const good = [
    "b/",
    "b#é",
    "./",
    "b/index.html#é",
    "#top",
    "a%20b.css?v=1",
    "https://example.com/x",
  ];
  const bad = ["c.html", "b/#nowhere", "#é", "/b/", "../b/", "styles", "100%.html"];
  const links = [...good, ...bad].map((href) => `<a href="${href}"></a>`).join("");
  const folder = folderWith({
    "index.html": `<p id="top">${links}<emu-xref href="#elsewhere"></emu-xref>`,
    "b/index.html": '<h1 id="é"><img src="gone.png">',
    "a b.css": "",
    "styles/a.css": "",
  });
  expect(findBrokenLinks(folder).sort()).toEqual(
    [...bad.map((href) => `index.html: ${href}`), "b/index.html: gone.png"].sort(),
  );
});

describe("documents", () => {
  test("get a page for all that they link to, and only a link to nothing is broken", () => {
    const root = folderWith({
      "README.md": "[a](docs/a.md#the-todom-call-1) [b](src/) [c](.ci/run) ![d](d.png) [e](e.md)",
      "docs/a.md": "# The `toDOM` call\n## The *toDOM* call?\n[up](../README.md)",
      "src/x y.jsx": "",
      ".ci/run": "",
      "d.png": "",
      "unlinked.md": "",
    });
    const pages = Object.fromEntries(renderDocuments(root, ["README.md"]));
    expect(Object.keys(pages).sort()).toEqual([
      "d.png",
      "docs/a.html",
      "dot-ci/run.html",
      "index.html",
      "src/index.html",
      "src/x y.jsx.html",
    ]);
    const site = folderWith({ ...pages, "theme.css": "", "article.css": "" });
    expect(findBrokenLinks(site)).toEqual(["index.html: e.md"]);
  });

  test("list the manual by title, in the README's order", () => {
    const root = folderWith({
      "README.md": "[](docs/b.md) [](docs/c.md) [](docs/b.md)",
      "docs/a.md": "# Unlisted",
      "docs/b.md": "# Second",
      "docs/c.md": "# First",
    });
    const index = renderDocuments(root, ["docs"]).get("docs/index.html");
    expect(index).toMatch(/"c.html">First.*"b.html">Second.*"a.html">Unlisted/s);
  });

  test("list their sections after the introduction, if they have many", () => {
    const root = folderWith({
      "README.md": "# A\nIntro\n## `<b>`\n### Part\n## C\n## C\n## $&\n[short](short.md)",
      "short.md": "# A\n## B",
    });
    const pages = renderDocuments(root, ["README.md"]);
    const [, list] = /Intro<\/p>\s*<nav class="contents"(.*)<\/nav>\s*<h2/.exec(
      pages.get("index.html"),
    );
    expect([...list.matchAll(/href="(.*?)">(.*?)</g)].map((match) => match.slice(1))).toEqual([
      ["#b", "&#60;b&#62;"],
      ["#c", "C"],
      ["#c-1", "C"],
      ["#", "$&#38;"],
    ]);
    expect(pages.get("short.html")).not.toContain("<nav");
  });

  test("keep code and titles as text", () => {
    const markdown = "# `<img>`\n```jsx\n<img/>\n```\n```html\n<img>\n```\n[a](a.html)";
    const root = folderWith({ "README.md": markdown, "a.html": "<img>" });
    const html = [...renderDocuments(root, ["README.md"]).values()].join("");
    expect(html).toContain("<title>&#60;img&#62;</title>");
    expect(html).not.toContain("<img");
  });
});

test("the server gives files of its folder alone, on loopback", async () => {
  const root = folderWith({ "site/a/index.html": "page", "site-notes.txt": "" });
  const { url, close } = await serveFolder(`${root}/site`);
  onTestFinished(close);
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  const page = await fetch(`${url}a?b`);
  expect([page.url, await page.text()]).toEqual([`${url}a/?b`, "page"]);
  for (const path of ["missing", "..%2Fsite-notes.txt", "%"]) {
    expect((await fetch(url + path)).status).toBe(404);
  }
});
