import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchChromium, launchFirefox } from "../../site/browsers.ts";
import { buildPlayground } from "../../site/build-playground.ts";
import { examples } from "../../site/playground/examples.ts";
import { toFragment } from "../../site/playground/link.ts";
import { serveFolder } from "../../site/static-server.ts";
import { repository } from "../support/project.js";

const folder = mkdtempSync(join(tmpdir(), "native-jsx-"));
let browser;
let server;
let address;

beforeAll(async () => {
  cpSync(join(repository, "polyfill/site/assets"), folder, { recursive: true });
  await buildPlayground(folder);
  server = await serveFolder(folder);
  address = `${server.url}playground/`;
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  server?.close();
  rmSync(folder, { recursive: true, force: true });
});

async function newPage(options = {}) {
  const context = await browser.newContext(options);
  onTestFinished(() => context.close());
  return context.newPage();
}

function scriptRequestsOf(page) {
  const names = [];
  page.on("request", (request) => names.push(...(request.url().match(/\w+\.js$/) ?? [])));
  return names;
}

async function open(fragment = "", options = {}) {
  const page = await newPage(options);
  await page.goto(address + fragment);
  return page;
}

const openCode = (source) => open(toFragment(source));
const openNative = (source) => open(toFragment(source, "native"));
const eventually = (read) => expect.poll(read, { timeout: 30_000 });
const textOf = (page, selector) => eventually(() => page.locator(selector).innerText());
const codeOf = (page, id) =>
  eventually(async () => (await page.locator(`#${id} .cm-line`).allTextContents()).join("\n"));
const frameOf = (page) => page.frameLocator("iframe");
const renderedOf = (page) => eventually(() => frameOf(page).locator("body").innerHTML());

async function replaceCode(page, source) {
  await page.getByRole("textbox", { name: "JSX source" }).press("ControlOrMeta+a");
  await page.keyboard.insertText(source);
}

test("shows the desugared code, the value and the rendered result as one types", async () => {
  const page = await open();
  await replaceCode(page, "");
  await page.keyboard.press("Backspace");
  await page.keyboard.type("<hr id={1 + 1} />");
  await codeOf(page, "desugared").toBe('({ id: 1 + 1, [Symbol.for("jsx")]: "hr" })');
  await codeOf(page, "value").toBe('{ [Symbol.for("jsx")]: "hr", id: 2 }');
  await renderedOf(page).toContain('<hr id="2">');
});

test("keeps tags as they are typed", async () => {
  const page = await openCode("");
  const source = `<p title="a">It's <b>{1}</b></p>`;
  await page.getByRole("textbox", { name: "JSX source" }).pressSequentially(source);
  await codeOf(page, "source").toBe(source);
});

test.each([false, true])("runs every example, with the native engine: %s", async (isNative) => {
  const expected = {
    "A literal": "Hello, <em>world</em>!",
    Components: "<li><b>Mars</b>, moons: 2</li>",
    "A counter": "<output>0</output>",
    "An HTML string": "&amp;lt;script&amp;gt;",
    "An SVG chart": '<rect x="200" y="30"',
    "Your own interpreter": "The answer is 42.",
    "eval, on the native engine": "<h1>Made by <b>eval</b></h1>",
  };
  const page = await open();
  await page.getByRole("checkbox", { name: "Native engine" }).setChecked(isNative);
  for (const title of Object.keys(examples)) {
    await page.getByLabel("Example").selectOption(title);
    await renderedOf(page).toContain(expected[title]);
    await textOf(page, "#problem").toBe("");
  }
});

test("runs the manual's examples", async () => {
  const manual = readFileSync(join(repository, "docs/site.md"), "utf8");
  const [first, native, ...others] = Array.from(
    manual.matchAll(/```jsx\n(.*?)```/gs),
    (match) => match[1],
  );
  expect(others).toEqual([]);
  const page = await openCode(first);
  await renderedOf(page).toContain("<h1>Hello, world!</h1>");
  await page.goto(address + toFragment(native, "native"));
  await renderedOf(page).toContain("<a></a>");
});

test("takes the default export, or else the last expression, as the value", async () => {
  const page = await open();
  for (const [source, value] of [
    ["export default 1; 2", "1"],
    ["const a = 5; export { a as default }; 2", "5"],
    ["new Uint8Array([1, 2])", "new Uint8Array([1, 2])"],
    ["let a = 1\nvoid a, await 3 // end\nfunction f() {}", "3"],
    ["do;while(0)4", "4"],
    ["let n = 0; a: for (const i of [1, 2]) for (;;) { n += i; continue a }[n]", "[3]"],
    ["let a", "undefined"],
    ["const a = { get b() { throw 1 } }; a.a = a", "{ get b() {…}, a: /* circular */ }"],
    ['[-0, 1n, new Map([["a-b", /c/]])]', '[-0, 1n, new Map([["a-b", /c/]])]'],
  ]) {
    await replaceCode(page, source);
    await codeOf(page, "value").toBe(value);
  }
});

test("marks an error in place until it is mended", async () => {
  const page = await open();
  for (const [source, message, marked] of [
    ["<a>\n  x </b>", /^Line 2:5: /, "</b>"],
    ['\nimport a from "react"', /^Line 2:15: Cannot import "react".*native-jsx\/dom/, '"react"'],
    ['import { jsx, no } from "native-jsx"', /^Line 1:15: .*no export "no".*isElement/, "no"],
    ['0;\n0;\nawait import("react")', /^Line 3: Cannot import "react"/, "import"],
    ["const a = 1\n<b>{a}</b>", /^Line 2:1: A semicolon \(;\) is missing/, "<b>"],
    ["<a>\n  {missing}\n</a>", /^Line 2: ReferenceError: missing/, "{missing}"],
    ["const A = () => {\n  throw Error('<b>');\n};\n<A />", /^Line 2: Error: <b>/, "throw"],
  ]) {
    await replaceCode(page, source);
    await textOf(page, "#problem").toMatch(message);
    expect((await page.locator(".cm-lintRange-error").allTextContents()).join("")).toContain(
      marked,
    );
  }
  await replaceCode(page, "<a />");
  await textOf(page, "#problem").toBe("");
  expect(await page.locator(".cm-lintRange-error").count()).toBe(0);
});

test("runs listeners, and reports what they throw", async () => {
  const page = await openCode('<form onSubmit={() => {\nthrow Error("late") }}><button /></form>');
  await frameOf(page).getByRole("button").click();
  await textOf(page, "#problem").toBe("Line 2: Error: late");
});

test("shows the console and alerts as text, up to a limit, until the next run", async () => {
  const page = await openCode('console.log("<b>", [1]); <button onClick={() => alert(2)} />');
  await frameOf(page).getByRole("button").press("Enter");
  await textOf(page, "#log").toBe("<b> [1]\nalert: 2\n");
  await replaceCode(page, "for (let i = 1; i < 999; i++) console.warn(i)");
  await textOf(page, "#log").toMatch(/^1\n.*\n200\nOnly the first 200 messages are shown.\n$/s);
});

test("keeps the result when a link in it is followed", async () => {
  const page = await openCode('<a href="next.html">next</a>');
  await frameOf(page).getByRole("link").press("Enter");
  await textOf(page, "#log").toContain("does not follow the link to next.html");
  await renderedOf(page).toContain("next</a>");
});

test("does not start a frame that loads after its code got a mistake", async () => {
  const page = await newPage();
  await page.clock.install();
  await page.goto(address);
  await renderedOf(page).toContain("Hello");
  await page.evaluate(async (fragment) => {
    document.getElementById("run").click();
    history.replaceState(null, "", fragment);
    dispatchEvent(new Event("popstate"));
    await new Promise((done) => document.querySelector("iframe").addEventListener("load", done));
  }, toFragment("<a>"));
  await page.clock.runFor(6000);
  expect(await page.locator("#problem").innerText()).toContain("never closed");
});

test("copies a link that restores the code", async () => {
  const source = '<p title="#?%+/">é 😀 ~~~ ???</p>';
  const page = await open("", { permissions: ["clipboard-read", "clipboard-write"] });
  await replaceCode(page, source);
  await page.getByRole("button", { name: "Copy link" }).click();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await codeOf(await open(new URL(link).hash), "source").toBe(source);
});

/** With its timers stopped, the page never reaches the pause after typing. */
async function openWithoutPauses() {
  const page = await newPage();
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
  await page.goto(address);
  await renderedOf(page).toContain("Hello");
  return page;
}

test("has the new code after Ctrl+Enter in its address, and after a reload", async () => {
  const page = await openWithoutPauses();
  await replaceCode(page, "6 * 7");
  await page.keyboard.press("ControlOrMeta+Enter");
  await eventually(() => page.url()).toBe(address + toFragment("6 * 7"));
  await page.reload();
  await codeOf(page, "value").toBe("42");
});

test("keeps the last keystroke over a reload, but not against another link", async () => {
  const page = await openWithoutPauses();
  await replaceCode(page, "0");
  await page.keyboard.type("+1+2");
  await page.reload();
  await codeOf(page, "value").toBe("3");
  await page.keyboard.type("+1");
  await page.goto(address + toFragment("6 * 7"));
  await page.reload();
  await codeOf(page, "value").toBe("42");
});

test("goes back from an example, or another page, to the typed code", async () => {
  const page = await openWithoutPauses();
  const nativeSwitch = page.getByRole("checkbox", { name: "Native engine" });
  await replaceCode(page, "6 * 7");
  await page.getByLabel("Example").selectOption("eval, on the native engine");
  await replaceCode(page, "2 * 3");
  await page.goBack();
  await codeOf(page, "source").toBe("6 * 7");
  await codeOf(page, "value").toBe("42");
  expect(await nativeSwitch.isChecked()).toBe(false);
  await page.goForward();
  await codeOf(page, "source").toBe("2 * 3");
  expect(await nativeSwitch.isChecked()).toBe(true);

  await replaceCode(page, "2 * 4");
  await page.goto(`${server.url}icon.svg`);
  await page.goBack();
  await codeOf(page, "source").toBe("2 * 4");
});

test("works with storage switched off", async () => {
  const page = await newPage();
  await page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, { get: () => JSON.parse("refused") });
    }
  });
  await page.goto(address);
  await replaceCode(page, "6 * 7");
  await codeOf(page, "value").toBe("42");
  await page.reload();
  await codeOf(page, "value").toBe("42");
});

test("runs a link in a new tab while the first tab has only just run it", async () => {
  const first = await openWithoutPauses();
  expect(await first.evaluate('localStorage.getItem("native-jsx-running")')).toContain("Hello");
  const second = await first.context().newPage();
  await second.goto(first.url());
  await renderedOf(second).toContain("Hello");
  await textOf(second, "#notice").toBe("");
  await second.close();
  // Nor does a tab take its own run for a frozen one.
  await first.goto(address + toFragment(examples["A literal"], "native"));
  await codeOf(first, "desugared").toContain("Nothing is desugared");
});

test("says when a link is damaged, and follows the next", async () => {
  const page = await open("#code=%%");
  await textOf(page, "#notice").toContain("damaged");
  await page.goto(address + toFragment("6 * 7"));
  await codeOf(page, "value").toBe("42");
});

test("keeps a link's code from the page, its storage and the network", async () => {
  const page = await openCode(`await Promise.allSettled([
    () => parent.document.title, () => localStorage.length, () => document.cookie,
    () => { top.location = "${server.url}" }, () => fetch("${address}", { mode: "no-cors" }),
  ].map(async (attempt) => attempt())).then((all) => all.map(({ reason }) => reason?.name).join())`);
  await codeOf(page, "value").toBe(`"${"SecurityError,".repeat(4)}TypeError"`);
});

test("lets code load an image of the site, but none of another", async () => {
  const other = await serveFolder(folder);
  onTestFinished(other.close);
  const page = await openCode(`const loads = (site) =>
      Object.assign(new Image(), { src: site + "icon.svg" }).decode().then(() => true, () => false);
    [await loads("${server.url}"), await loads("${other.url}")]`);
  await codeOf(page, "value").toBe("[true, false]");
});

test.each(["for (;;) try { while (true); } catch {}", "do await null; while (true)"])(
  "stops the endless loop %s",
  async (loop) => {
    const page = await openCode(`\n${loop}`);
    await textOf(page, "#problem").toMatch(/^Line 2: RangeError: Stopped a loop/);
    await replaceCode(page, "6 * 7");
    await codeOf(page, "value").toBe("42");
  },
);

test("lets a loop that waits run for longer", async () => {
  const page = await openCode(
    "for (const _ of [1, 2, 3]) await new Promise((done) => setTimeout(done, 600)); 42",
  );
  await codeOf(page, "value").toBe("42");
});

test("ends a program that gives no result", async () => {
  const page = await openCode("await new Promise(() => {})");
  await textOf(page, "#problem").toBe("Stopped: no result after 5 s.");
  expect(await page.locator("iframe").count()).toBe(0);
});

test("waits for Run if the same code was running when a page last froze", async () => {
  // What a frozen page leaves behind is its storage as it was when the run began.
  const first = await openWithoutPauses();
  const value = await first.evaluate('localStorage.getItem("native-jsx-running")');
  const localStorage = [{ name: "native-jsx-running", value }];
  const origins = [{ origin: new URL(address).origin, localStorage }];
  const page = await open("", { storageState: { cookies: [], origins } });
  await textOf(page, "#notice").toContain("frozen");
  expect(await page.locator("iframe").count()).toBe(0);
  await page.getByRole("button", { name: "Run" }).click();
  await renderedOf(page).toContain("Hello");
  await page.reload();
  await renderedOf(page).toContain("Hello");
});

test("reaches every control and pane with Tab", async () => {
  const page = await openCode("<button>inside</button>");
  await renderedOf(page).toContain("inside");
  const reached = [];
  for (let count = 0; count < 8; count++) {
    await page.keyboard.press("Tab");
    await eventually(() => page.evaluate("document.activeElement.closest('[id]')?.id")).not.toBe(
      reached.at(-1),
    );
    reached.push(await page.evaluate("document.activeElement.closest('[id]').id"));
  }
  expect(reached).toEqual([
    "examples",
    "native",
    "run",
    "share",
    "source",
    "rendered",
    "value",
    "desugared",
  ]);
});

test("indents and runs again by keyboard", async () => {
  const page = await openCode("Math.random()");
  const editor = page.getByRole("textbox", { name: "JSX source" });
  await codeOf(page, "value").toMatch(/\d/);
  const first = await page.locator("#value .cm-line").textContent();
  await editor.press("ControlOrMeta+Enter");
  await codeOf(page, "value").toSatisfy((text) => text !== "" && text !== first);
  await editor.press("ControlOrMeta+]");
  await codeOf(page, "source").toBe("  Math.random()");
});

test("loads the native engine only once it is switched on, and then evaluates JSX in eval", async () => {
  const page = await newPage();
  const scripts = scriptRequestsOf(page);
  await page.goto(address + toFragment('eval("<a />")'));
  await textOf(page, "#problem").toMatch(/^Line 1: EvalError: .*Switch on the native engine/);
  expect(scripts).toEqual(["main.js", "polyfill.js"]);

  await page.getByRole("checkbox", { name: "Native engine" }).check();
  await codeOf(page, "value").toBe('{ [Symbol.for("jsx")]: "a" }');
  await renderedOf(page).toContain("<a></a>");
  await codeOf(page, "desugared").toContain("Nothing is desugared");
  await textOf(page, "#problem").toBe("");
  expect(scripts).toEqual(["main.js", "polyfill.js", "native.js"]);

  await page.reload();
  await codeOf(page, "value").toBe('{ [Symbol.for("jsx")]: "a" }');
  await page.getByRole("checkbox", { name: "Native engine" }).uncheck();
  await textOf(page, "#problem").toContain("EvalError");
});

test("names the line of code in a string, which needs the native engine", async () => {
  const page = await open();
  const uses = [
    'eval("<a />")',
    'const a = (0, eval)("1")',
    'new Function("return <a />")',
    'setTimeout(() => eval("<a />"))',
    "<p>{Function(1)}</p>",
  ];
  for (const [index, use] of uses.entries()) {
    await replaceCode(page, `const n = 1;\n\n\n${"\n".repeat(index)}${use}`);
    await textOf(page, "#problem").toBe(
      `Line ${4 + index}: EvalError: The transform cannot reach code in a string. Switch on the native engine.`,
    );
  }
});

test("downloads each engine once, however often it runs", async () => {
  const page = await newPage();
  const scripts = scriptRequestsOf(page);
  await page.goto(address);
  for (let run = 0; run < 5; run++) {
    await page.getByRole("checkbox", { name: "Native engine" }).setChecked(run % 3 > 0);
    await replaceCode(page, `${run}`);
    await page.keyboard.press("ControlOrMeta+Enter");
    await codeOf(page, "value").toBe(`${run}`);
  }
  expect(scripts).toEqual(["main.js", "polyfill.js", "native.js"]);
});

test("says that the native engine is on its way, and waits for as long as it takes", async () => {
  const page = await newPage();
  await page.clock.install();
  const held = [];
  await page.route("**/native.js", (route) => held.push(route));
  await page.goto(address + toFragment("1", "native"), { waitUntil: "domcontentloaded" });
  await replaceCode(page, "6 * 7");
  await page.clock.runFor(60_000);
  await textOf(page, "#notice").toBe("Downloading the native engine…");
  await textOf(page, "#problem").toBe("");
  await eventually(() => held.length).toBe(1);
  await held[0].continue();
  await codeOf(page, "value").toBe("42");
  await textOf(page, "#notice").toBe("");
});

test.each([
  ["native", "a lost connection", (route) => route.abort()],
  ["native", "half a file", (route) => route.fulfill({ body: 'document.currentScript.a = "' })],
  ["polyfill", "a lost connection", (route) => route.abort()],
])("says that %s.js met %s, and tries again on Run", async (implementation, _cause, fail) => {
  const page = await newPage();
  await page.clock.install();
  await page.route(`**/${implementation}.js`, fail, { times: 1 });
  await page.goto(address + toFragment("6 * 7", implementation));
  await textOf(page, "#notice").toMatch(/^Could not download .*press Run/);
  await page.clock.runFor(60_000);
  await textOf(page, "#problem").toBe("");
  await page.getByRole("button", { name: "Run" }).click();
  await codeOf(page, "value").toBe("42");
  await textOf(page, "#notice").toBe("");
});

test("sets refs on the native engine", async () => {
  const page = await openNative(`import { toDOM } from "native-jsx/dom";
    const ref = { current: null }, empty = {}, late = new (class { current = null })();
    const Field = (props) => <input ref={props.field} />;
    const node = toDOM(<input ref={ref} />);
    toDOM(<p><Field field={empty} /></p>);
    const report = [ref.current === node, empty.current.tagName];
    <button ref={late} onClick={() => console.log(report, late.current.tagName)} />`);
  await frameOf(page).getByRole("button").press("Enter");
  await textOf(page, "#log").toBe('[true, "INPUT"] BUTTON\n');
});

test("runs listeners on the native engine, which can change the page's nodes", async () => {
  const page = await openNative(examples["A counter"]);
  await frameOf(page).getByRole("button").press("Enter");
  await renderedOf(page).toContain("<output>1</output>");
});

test("gives values, and places errors, on the native engine", async () => {
  const page = await openNative("export default 1; 2");
  await codeOf(page, "value").toBe("1");
  await replaceCode(page, "await new Promise((done) => setTimeout(done))\n;/a/\nfunction f() {}");
  await codeOf(page, "value").toBe("/a/");
  await replaceCode(page, "/b/");
  await codeOf(page, "value").toBe("/b/");
  for (const [source, message] of [
    ["<a>\n  x </b>", /^Line 2:5: Found <\/b>, but <a> is still open/],
    ["0;\n<section>\n  text", /^Line 2:1: <section> is never closed/],
    ["const a = 1\n<b>{a}</b>", /^Line 2:1: A semicolon/],
    ['const name = "vue";\nawait import(name)', /^Line 2: SyntaxError: Cannot import "vue"/],
    ['0;\n\neval("<b>")', /^Line 3: SyntaxError: /],
    ['\nimport { no } from "native-jsx"', /^Line 2:10: .*no export "no"/],
    ['0;\n0;\nawait import("react")', /^Line 3: Cannot import "react"/],
    ["<a>\n  {missing}\n</a>", /^Line 2: ReferenceError: .*missing/],
    ['\nimport a from "react"', /^Line 2:15: Cannot import "react".*native-jsx\/dom/],
    ["const A = () => {\n  throw Error('<b>');\n};\n<A />", /^Line 2: Error: <b>/],
    ["setTimeout(() => {\nthrow Error('late') })", /^Line 2: Error: late/],
    ["Promise.reject(Error('lost')); 1", /^Line 1: Error: lost/],
    ["0;\nfor (;;) try { while (true); } catch {}", /^Line 2: RangeError: Stopped a loop/],
  ]) {
    await replaceCode(page, source);
    await textOf(page, "#problem").toMatch(message);
  }
});

test("runs in Firefox too", async () => {
  const firefox = await launchFirefox();
  onTestFinished(() => firefox.close());
  const page = await firefox.newPage();
  const read = (selector) => eventually(() => page.$eval(selector, (node) => node.textContent));
  const source = `import { renderToString } from "native-jsx/html";
    const Loop = () => { for (;;); };
    <Loop html={renderToString(<hr />)} />`;
  await page.goto(address + toFragment(source));
  await read("#value").toContain('html: "<hr>"');
  await read("#problem").toMatch(/^Line 2: RangeError: Stopped a loop/);
  await page.goto(address + toFragment('eval("<hr />")', "native"));
  await read("#value").toBe('{ [Symbol.for("jsx")]: "hr" }');

  await page.goto(address + toFragment('0;\n\n\neval("<hr />")'));
  await read("#problem").toMatch(/^Line 4: EvalError: The transform/);
  await page.type("#source .cm-content", "/* typed */");
  await page.select("#examples", "A counter");
  await page.evaluate("history.back()");
  await read("#source").toContain("/* typed */");
  await page.type("#source .cm-content", "/* more */");
  await page.reload();
  await read("#source").toContain("/* more */");
});
