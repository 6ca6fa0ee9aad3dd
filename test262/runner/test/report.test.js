import { parse } from "parse5";
import { expect, test } from "vitest";
import { childrenOf, textOf } from "../clauses.ts";
import { renderPage } from "../report/page.tsx";
import { collectResults } from "../report/results.ts";

const markup = (where) => `</pre></samp>"><script>${where}</script><img src=x> &amp; <!--`;
const clauses = ["one", "two", "untested"].map((id) => ({ id, title: markup(id) }));
const tests = [
  { path: "passes.js", esid: "one" },
  { path: "limit.js", esid: "one" },
  { path: "fault.js", esid: "two" },
].map((test) => ({ ...test, description: markup("description"), source: markup("source") }));
const details = Object.fromEntries(
  ["output", "diagnostics", "repaired"].map((key) => [key, markup(key)]),
);
const failure = (path) => [
  path,
  [{ path, mode: "strict", failure: markup("message"), ...details }],
];
const results = collectResults(clauses, tests, [
  {
    host: {
      name: "some host",
      title: markup("title"),
      kind: "compiler",
      version: markup("version"),
      options: markup("options"),
      expected: new Map([
        ["limit.js", { cause: "calls", reason: markup("reason") }],
        ["fault.js", { cause: "compiler", reason: `\`${markup("code")}\`` }],
      ]),
    },
    failures: new Map([failure("limit.js"), failure("fault.js")]),
    surprises: [markup("surprise")],
  },
]);

const descendants = (node) => childrenOf(node).flatMap((child) => [child, ...descendants(child)]);
const page = parse(renderPage(results));
const all = (name) => descendants(page).filter(({ tagName }) => tagName === name);
const attribute = (node, name) => node.attrs?.find((found) => found.name === name)?.value;

test("whatever a test or a host says stays text", () => {
  expect(all("script").map(textOf)).toEqual([expect.stringContaining("history.state")]);
  expect(all("img")).toEqual([]);
  const ofHost = "message reason code title version options surprise".split(" ");
  const shown = ["source", "description", "one", ...ofHost, ...Object.keys(details)];
  expect(shown.filter((where) => !textOf(page).includes(markup(where)))).toEqual([]);
});

test("a cell counts the passes of its clause, and tells a limit from a fault", () => {
  const cells = all("td").filter((cell) => /pass|limit|fault/.test(attribute(cell, "class")));
  expect(cells.map((cell) => [attribute(cell, "class"), textOf(cell)])).toEqual([
    ["limit", "1/2"],
    ["fault", "0/1"],
  ]);
});

test("links lead to the clauses of the spec, and to ids that the page has once", () => {
  const links = all("a").map((link) => attribute(link, "href"));
  const ids = descendants(page).map((node) => `#${attribute(node, "id")}`);
  const inPage = links.filter((link) => link.startsWith("#"));
  expect(links).toContain("../spec/index.html#two");
  expect(inPage).toContain("#some-host-fault-js");
  expect(inPage.filter((link) => ids.filter((id) => id === link).length !== 1)).toEqual([]);
});

test("a test whose clause is unknown stops the report", () => {
  expect(() => collectResults([], tests, [])).toThrow('passes.js: spec.emu has no clause "one".');
});
