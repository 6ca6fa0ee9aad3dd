import react from "@vitejs/plugin-react";
import nativeJSX from "native-jsx/vite";
import { createServer } from "vite";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../site/browsers.ts";
import { createProject, writeFiles } from "../support/project.js";

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());

const poll = (read) => expect.poll(read, { timeout: 30_000 });

// Unless it waits for writes to end, Vite's watcher drops a file's second change within 50 ms.
const watch = { awaitWriteFinish: { stabilityThreshold: 50, pollInterval: 10 } };

async function develop(files, plugins, packages) {
  const html = '<div id="app"></div><script type="module" src="/main.jsx"></script>';
  const root = createProject({ "index.html": html, ...files }, packages);
  const server = await createServer({
    root,
    plugins,
    configFile: false,
    logLevel: "silent",
    server: { host: "127.0.0.1", port: 0, fs: { strict: false }, watch },
  });
  onTestFinished(() => server.close());
  await server.listen();
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  await page.goto(server.resolvedUrls.local[0]);
  return {
    page,
    shows: (text) => poll(() => page.textContent("#app")).toBe(text),
    write: (name, source) => writeFiles(root, { [name]: source }),
  };
}

test("an edit reaches the page without a reload, and an error shows its place", async () => {
  const view = (text) => `export const view = (n: number) => <p>${text} {n}</p>;`;
  const main = `
    import { toDOM } from "native-jsx/dom";
    import * as first from "./view.tsx";
    let draws = 0;
    const draw = ({ view }) => document.querySelector("#app").replaceChildren(toDOM(view(++draws)));
    draw(first);
    import.meta.hot.accept("./view.tsx", (next) => next && draw(next));`;
  const files = { "main.jsx": main, "view.tsx": view("old") };
  const { page, shows, write } = await develop(files, [nativeJSX()]);
  await shows("old 1");
  write("view.tsx", view("new"));
  await shows("new 2");

  write("view.tsx", "\nexport const view = () => <p></b>;");
  await poll(() => page.textContent("vite-error-overlay .message-body")).toContain("view.tsx:2:30");
  write("view.tsx", view("mended"));
  await shows("mended 3");
});

test("in a React project, one folder is native, and edits to either side show without a reload", async () => {
  const counter = (name, text) => `
    import { useState } from "react";
    export function ${name}() {
      const [count, setCount] = useState(0);
      return <button id="${name}" onClick={() => setCount(count + 1)}>${text} {count};</button>;
    }`;
  const files = {
    "main.jsx": `
      import { createRoot } from "react-dom/client";
      import { App } from "./app.jsx";
      import element from "./native/element.jsx";
      window.isNative = Symbol.for("jsx") in element;
      createRoot(document.querySelector("#app")).render(<App />);`,
    "app.jsx": `
      import { toReact } from "native-jsx/react";
      import { Classic } from "./counter.jsx";
      import { Panel } from "./native/panel.jsx";
      const ReactPanel = toReact(Panel);
      export const App = () => <><Classic /><ReactPanel /></>;`,
    "native/panel.jsx": `
      import { Native } from "./counter.jsx";
      export const Panel = () => <Native />;`,
    "counter.jsx": counter("Classic", "classic"),
    "native/counter.jsx": counter("Native", "native"),
    "native/element.jsx": "export default <a />;",
  };
  const plugins = [react(), nativeJSX({ include: "native" })];
  const { page, shows, write } = await develop(files, plugins, ["react", "react-dom"]);
  await page.click("#Classic");
  await page.click("#Native");
  await shows("classic 1;native 1;");
  expect(await page.evaluate("isNative")).toBe(true);
  write("counter.jsx", counter("Classic", "CLASSIC"));
  await shows("CLASSIC 1;native 1;");
  write("native/counter.jsx", counter("Native", "NATIVE"));
  await shows("CLASSIC 1;NATIVE 0;");
});
