import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { gzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { launchChromium, launchFirefox } from "../../site/browsers.ts";
import { serveFolder } from "../../site/static-server.ts";
import { createProject, run } from "../support/project.js";

const loader = readFileSync(createRequire(import.meta.url).resolve("native-jsx/browser"), "utf8");

const recorder = `
  const logs = [], errors = [];
  const log = (...values) => logs.push(...values);
  const tag = (element) => element[Symbol.for("jsx")];
  addEventListener("error", ({ error, filename, lineno }) =>
    errors.push({ message: String(error), stack: error.stack, filename, lineno }));
  const finished = new Promise((resolve) => { self.finish = () => resolve({ logs, errors }); });`;

const inline = (code) => `<script type="text/jsx">${code}</script>`;
const external = (src) => `<script type="text/jsx" src="${src}"></script>`;
const loaderURL = "/node_modules/native-jsx/polyfill/dist/browser.js";
const loaderTag = `<script nonce="n0nce" src="${loaderURL}"></script>`;

test("the loader is at most 35 kB gzipped", () => {
  expect(gzipSync(loader).length).toBeLessThanOrEqual(35_000);
});

test.each(["acorn-jsx", "es-module-shims"])("the loader keeps the licence of %s", (name) =>
  expect(loader).toMatch(new RegExp(`/\\*! ${name} [^*]+Permission is hereby granted`)),
);

test("outside a page, the loader names the entry to use", async () => {
  const { stderr } = await run(process.execPath, ["--import", "native-jsx/browser", "-e", ""]);
  expect(stderr).toContain("Error: native-jsx/browser needs a page");
});

describe.each([
  ["Chromium", launchChromium],
  ["Firefox", launchFirefox],
])("the loader in %s", (_name, launch) => {
  let browser;
  let page;
  beforeAll(async () => {
    browser = await launch();
    page = await browser.newPage();
  });
  afterAll(() => browser?.close());

  /** Opens a page with `body`, and gives what it logged and threw once its last script has run. */
  async function open(body, files = {}, { head = loaderTag, until = "finished", packages } = {}) {
    const directory = createProject(
      {
        ...files,
        "recorder.js": recorder,
        "index.html": `<!doctype html><meta charset="utf-8"><script src="recorder.js"></script>
        ${head}<body>${body}${inline("setTimeout(finish)")}`,
      },
      packages,
    );
    const { url, close } = await serveFolder(directory);
    onTestFinished(close);
    await page.goto(url);
    const result = await page.evaluate(`Promise.resolve(${until}).then(JSON.stringify)`);
    return JSON.parse(result.replaceAll(url, "/"));
  }

  async function logsOf(...args) {
    const { logs, errors } = await open(...args);
    expect(errors).toEqual([]);
    return logs;
  }

  test("runs inline and external modules in order, once the page is parsed", async () => {
    const body = `${inline("await null; log(tag(<a/>), this === undefined, end.id)")}
      ${external("b.jsx")}${external("b.jsx")}${inline("")}${inline('log(<c d="é&amp;😀"/>.d)')}<p id=end>`;
    expect(await logsOf(body, { "b.jsx": "log(tag(<b/>))" })).toEqual([
      "a",
      true,
      "end",
      "b",
      "é&😀",
    ]);
  });

  test.each([
    ["deferred", `<script defer src="${loaderURL}"></script>`],
    ["as a module", `<script type="module">import "${loaderURL}"</script>`],
    [
      "after the page has loaded",
      `<script>onload = () => document.head.append(
        Object.assign(document.createElement("script"), { src: "${loaderURL}" }))</script>`,
    ],
  ])("can be loaded %s", async (_how, head) => {
    expect(await logsOf(inline("log(tag(<a/>))"), {}, { head })).toEqual(["a"]);
  });

  test("follows static and dynamic imports through .jsx, .js and JSON", async () => {
    const logs = await logsOf(external("app/main.jsx?v=1"), {
      "app/main.jsx": `
        import { a, b } from "../lib/index.js";
        import data from "./data.json" with { type: "json" };
        const again = await import("../lib/a.jsx");
        log(tag(a), tag(b), data, again.a === a, tag(<p>{await import("./" + "c.jsx")}</p>.children.c));`,
      "app/data.json": "7",
      "app/c.jsx": "export const c = <c>it's import('nothing')</c>;",
      "lib/index.js": 'export * from "./a.jsx"; export * from "./b.js";',
      "lib/a.jsx": "export const a = <a/>;",
      "lib/b.js": "export const b = <b/>;",
    });
    expect(logs).toEqual(["a", "b", 7, true, "c"]);
  });

  const cycle = {
    "even.jsx": `import { odd } from "./odd.jsx";
      export function even(n) { return n ? odd(n - 1) : <even/>; }
      export const url = import.meta.url;`,
    "odd.jsx": `import { even } from "./even.jsx";
      export function odd(n) { return n ? even(n - 1) : <odd/>; }`,
  };

  test.each(['import { even } from "./even.jsx"', 'const { even } = await import("./even.jsx")'])(
    "runs a cycle entered by %s",
    async (statement) => {
      const body = inline(`${statement}; log(tag(even(4)), tag(even(5)))`);
      expect(await logsOf(body, cycle)).toEqual(["even", "odd"]);
    },
  );

  test("has the stated limit: an import that closes a cycle is unset while the cycle runs", async () => {
    const files = { ...cycle, "odd.jsx": `${cycle["odd.jsx"]} log(typeof even)` };
    expect(await logsOf(external("even.jsx"), files)).toEqual(["undefined"]);
  });

  test("obeys import maps, with prefixes and scopes", async () => {
    const map = {
      imports: { name: "./outer.jsx", "lib/": "./lib/", "native-jsx": "./outer.jsx" },
      scopes: { "./lib/": { name: "./inner.jsx" } },
    };
    const body = `<script type="importmap">${JSON.stringify(map)}</script>
      ${inline(`import a from "name"; import b from "lib/b.jsx"; import c from "native-jsx";
        log(tag(a), tag(b), tag(c), import.meta.resolve("name"))`)}`;
    const logs = await logsOf(body, {
      "outer.jsx": "export default <outer/>",
      "inner.jsx": "export default <inner/>",
      "lib/b.jsx": 'export { default } from "name"',
    });
    expect(logs).toEqual(["outer", "inner", "outer", "/outer.jsx"]);
  });

  test("gives each module the import.meta.url that the browser would", async () => {
    const body = `<base href="lib/">${inline('import "./a b.jsx?x"; log(import.meta.url)')}`;
    const files = { "lib/a b.jsx": "log(<a href={import.meta.url}/>.href)" };
    expect(await logsOf(body, files)).toEqual(["/lib/a%20b.jsx?x", "/lib/"]);
  });

  test("offers the package's own modules without an import map", async () => {
    const body = inline(`
      import { isElement } from "native-jsx";
      import { toDOM } from "native-jsx/dom";
      const { raw, renderToString } = await import("native-jsx/html");
      log(isElement(<a/>), toDOM(<p>{raw("<hr>")}</p>).innerHTML, renderToString(<b>{"<"}</b>));`);
    expect(await logsOf(body)).toEqual([true, "<hr>", "<b>&lt;</b>"]);
  });

  test("runs the manual's examples", async () => {
    const manual = readFileSync(new URL("../../../docs/browser.md", import.meta.url), "utf8");
    const greetings = [];
    for (const [, example] of manual.matchAll(/```html\n(.*?)```/gs)) {
      const body = example + inline('log(document.querySelector("h1").textContent)');
      greetings.push(...(await logsOf(body, {}, { head: "", packages: ["preact"] })));
    }
    expect(greetings).toEqual(["Hello, world!", "Hello, world!"]);
  });

  test("reads a file with a byte-order mark, a hashbang and CR LF", async () => {
    const source = '\uFEFF#!node\r\nconst p = <p a="é\r\n">\r\n b\r\n</p>; log(p.a, p.children)';
    expect(await logsOf(external("a.jsx"), { "a.jsx": source })).toEqual(["é\n", "b"]);
  });

  test("shares a module with the browser only if it is skipped", async () => {
    const imports = 'import "./a.js"; import "./skipped.js"';
    const head = `<script>esmsInitOptions = { skip: ["./skipped.js"] }</script>${loaderTag}`;
    const files = { "a.js": 'log("a")', "skipped.js": 'log("skipped")' };
    const body = `<script type="module">${imports}</script>${inline(imports)}`;
    expect(await logsOf(body, files, { head })).toEqual(["a", "skipped", "a"]);
  });

  test("leaves the page's own modules and events alone", async () => {
    const body = `<script type="module">log(import.meta.url)</script>
      <script>for (const type of ["DOMContentLoaded", "load"])
        addEventListener(type, () => log(type), true)</script>
      ${inline('while (!logs.includes("load")) await new Promise((done) => setTimeout(done, 10))')}`;
    expect(await logsOf(body)).toEqual(["/", "DOMContentLoaded", "load"]);
  });

  test("checks the integrity attribute", async () => {
    const files = { "good.jsx": "log(tag(<good/>))", "bad.jsx": "log(tag(<bad/>))" };
    const hash = createHash("sha256").update(files["good.jsx"]).digest("base64");
    const body = Object.keys(files)
      .map((src) => `<script type="text/jsx" src="${src}" integrity="sha256-${hash}"></script>`)
      .join("");
    const { logs, errors } = await open(body, files);
    expect(logs).toEqual(["good"]);
    expect(errors).toMatchObject([{ message: expect.stringContaining("Cannot load /bad.jsx") }]);
  });

  const importsB = 'import { b } from "./b.jsx"';
  test.each([
    ["bad JSX", { "a.jsx": importsB, "b.jsx": "\n<a></b>" }, /^SyntaxError: \/b\.jsx:2:\d+: /],
    ["bad JSX in .js", { "a.jsx": 'import "./b.js"', "b.js": "\n<a></b>" }, /\/b\.js:2:\d+: /],
    ["bad JavaScript", { "a.jsx": 'import "./b.js"', "b.js": "\nlet 1" }, /\/b\.js:2\b/],
    [
      "a missing semicolon",
      { "a.jsx": "f()\n<b>a</b>" },
      /^SyntaxError: \/a\.jsx:2:1: A semicolon/,
    ],
    ["a mistake after JSX", { "a.jsx": "<a b='c' />; let 1" }, /^SyntaxError: \/a\.jsx:1:14: /],
    ["a throw", { "a.jsx": "<p>\n  text\n  {missing}\n</p>" }, /\/a\.jsx:3:/],
    ["a missing file", { "a.jsx": importsB }, /Cannot load \/b\.jsx, imported by \/a\.jsx: .*404/],
    [
      "a missing export",
      { "a.jsx": `\n${importsB}`, "b.jsx": "" },
      /module '\/b\.jsx'.*\/a\.jsx:2\b/s,
    ],
    ["an unmapped name", { "a.jsx": 'import "react"' }, /'react' imported from \/a\.jsx/],
    ["a fallback page", { "a.jsx": importsB, "b.jsx/index.html": "<p/>" }, /b\.jsx.*an HTML page/],
    ["TSX", { "a.jsx": 'import "./b.tsx"', "b.tsx": "" }, /\/b\.tsx.*takes no TypeScript/],
    ["TypeScript", { "a.jsx": 'import "./b.ts"', "b.ts": "" }, /\/b\.ts.*takes no TypeScript/],
  ])("reports %s with its place, and runs the next script", async (_what, files, expected) => {
    const { errors } = await open(external("a.jsx"), files);
    const reports = errors.map((e) => `${e.message}\n${e.stack}\n${e.filename}:${e.lineno}`);
    expect(reports).toEqual([expect.stringMatching(expected)]);
  });

  test("places an unclosed bracket, at which es-module-shims complains too", async () => {
    const { errors } = await open(external("a.jsx"), { "a.jsx": "f(<a />;\n" });
    expect(errors.at(-1).message).toMatch(/^SyntaxError: \/a\.jsx:1:8: /);
  });

  test("does not blame a module whose error was caught for a later one", async () => {
    const body = inline('await import("./b.jsx").catch(() => {}); JSON.parse("{")');
    const { errors } = await open(body, { "b.jsx": "<a />; let 1" });
    expect(errors).toMatchObject([{ message: expect.stringContaining("JSON") }]);
  });

  const parserFetches =
    'performance.getEntriesByType("resource").filter(({ name }) => /parser.js$/.test(name)).length';
  const undecided = inline(`{}\n<a />; log(${parserFetches})`);

  test("fetches the parser only where tokens cannot tell what < means", async () => {
    expect(await logsOf(inline(`<a />; log(${parserFetches})`) + undecided)).toEqual([0, 1]);
  });

  test("finds the parser when it is itself loaded as a module", async () => {
    const head = `<script type="module" src="${loaderURL}"></script>`;
    expect(await logsOf(undecided, {}, { head })).toEqual([1]);
  });

  test("runs 200 levels of callbacks", async () => {
    const source = `${"<a>{[1].map((x) => x && (".repeat(200)}1${"))}</a>".repeat(200)}`;
    expect(await logsOf(inline(`log(tag(${source}))`))).toEqual(["a"]);
  });

  test("names an inline script by its number, and counts lines from its tag", async () => {
    const { errors } = await open(inline("") + inline("\n<a>}</a>") + inline("\n\n<Missing/>"));
    expect(errors).toMatchObject([
      { message: expect.stringContaining("/#jsx-script-2:2:4: ") },
      { stack: expect.stringContaining("/#jsx-script-3:3:") },
    ]);
  });

  test("refuses to be loaded twice, and runs scripts once", async () => {
    const { logs, errors } = await open(inline("log(1)"), {}, { head: loaderTag + loaderTag });
    expect(logs).toEqual([1]);
    expect(errors).toMatchObject([{ message: expect.stringContaining("loaded one already") }]);
  });

  const withPolicy = (policy) =>
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; ${policy}">${loaderTag}`;
  const policyFiles = {
    "a.jsx": 'import { toDOM } from "native-jsx/dom"; log(toDOM((await import("./b.jsx")).b).id)',
    "b.jsx": 'export const b = <p id="b"/>',
  };

  test.each([
    "script-src 'self' blob:; connect-src 'self'",
    "script-src 'nonce-n0nce' blob:; connect-src 'self'",
  ])("runs under the policy %s", async (policy) => {
    const head = withPolicy(policy);
    expect(await logsOf(external("a.jsx"), policyFiles, { head })).toEqual(["b"]);
  });

  test("needs blob: in script-src", async () => {
    const head = withPolicy("script-src 'self'; connect-src 'self'");
    const until = `new Promise(function poll(done) {
      errors.length ? done({ logs }) : setTimeout(poll, 10, done) })`;
    expect(await open(external("a.jsx"), policyFiles, { head, until })).toEqual({ logs: [] });
  });
});
