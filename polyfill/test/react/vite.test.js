import { join } from "node:path";
import { build, createServer, preview } from "vite";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { useChromium } from "../browser/render/page.js";
import { edit, node, releases, useInstall } from "./install.js";

const openPage = useChromium();
const local = { host: "127.0.0.1", port: 0 };
const poll = (read) => expect.poll(read, { timeout: 60_000 });

/** Vite takes React's build from this variable, which Vitest has set. */
function useMode(mode) {
  vi.stubEnv("NODE_ENV", mode);
  onTestFinished(() => vi.unstubAllEnvs());
}

async function develop(root) {
  useMode("development");
  const server = await createServer({ root, logLevel: "silent", server: local });
  onTestFinished(() => server.close());
  return server.listen();
}

async function visit(server) {
  const page = await openPage();
  await page.goto(server.resolvedUrls.local[0]);
  return page;
}

/** Vite keeps no update for a page that connects later, and its watcher starts in the background. */
async function visitToEdit(root) {
  const server = await develop(root);
  const page = await visit(server);
  await poll(() => server.ws.clients.size).toBe(1);
  await poll(() => server.watcher.getWatched()[join(root, "src")] ?? []).toContainEqual(
    expect.stringMatching(/^App\..sx$/),
  );
  return page;
}

describe.each(releases)("%s", (_, standIns) => {
  const createProject = useInstall(standIns);

  /** Vite's own template, with the two lines that the manual adds to its configuration. */
  function fromTemplate(language, files = {}) {
    const name = language === "ts" ? "react-ts" : "react";
    const root = createProject(files, `node_modules/create-vite/template-${name}`);
    const config = `vite.config.${language}`;
    edit(root, config, "import ", 'import nativeJSX from "native-jsx/vite";\nimport ');
    edit(root, config, "[react()]", "[react(), nativeJSX({ react: true })]");
    return root;
  }

  describe.each(["js", "ts"])("the template in .%s", (language) => {
    const app = `src/App.${language}x`;
    const probe = 'window.probe = <a href="/" />;\nexport default';
    const isNative = (page) => page.evaluate('probe[Symbol.for("jsx")] + probe.href === "a/"');

    test("in development, an edit keeps state", async () => {
      const root = fromTemplate(language);
      edit(root, app, "export default", probe);
      const page = await visitToEdit(root);
      await page.click("button");
      edit(root, app, "Count is", "Edited at");
      await poll(() => page.textContent("button")).toBe("Edited at 1");
      expect(await isNative(page)).toBe(true);
    });

    test("the production build runs", async () => {
      const root = fromTemplate(language);
      edit(root, app, "export default", probe.replace("<a", '<a type="text/html"'));
      useMode("production");
      await build({ root, logLevel: "silent" });
      const server = await preview({ root, logLevel: "silent", preview: local });
      onTestFinished(() => server.close());
      const page = await visit(server);
      await page.click("button");
      expect(await page.textContent("button")).toBe("Count is 1");
      expect([await isNative(page), await page.evaluate("probe.type")]).toEqual([
        true,
        "text/html",
      ]);
    });
  });

  test("server-rendered HTML hydrates, and state below a styled component survives an edit", async () => {
    const root = fromTemplate("js", {
      "src/App.jsx": `
        import { useId, useState } from "react";
        import { styled } from "styled-components";
        const Box = styled.div\`margin: 0;\`;
        function Counter() {
          const [count, setCount] = useState(0);
          return <button type="submit" id={useId()} onClick={() => setCount(count + 1)}>old {count}</button>;
        }
        export const App = () => <Box><Counter /></Box>;`,
      "src/server.jsx": `
        import { renderToString } from "react-dom/server";
        import { App } from "./App.jsx";
        export const html = renderToString(<App />);`,
      "src/main.jsx": `
        import { hydrateRoot } from "react-dom/client";
        import { App } from "./App.jsx";
        window.served = document.querySelector("button");
        hydrateRoot(document.querySelector("#root"), <App />);`,
    });
    const render = `
      import { createServer } from "vite";
      const server = await createServer({ logLevel: "silent", cacheDir: "ssr-cache", server: { middlewareMode: true, ws: false }, optimizeDeps: { noDiscovery: true } });
      console.log((await server.ssrLoadModule("/src/server.jsx")).html);
      await server.close();`;
    const { stdout, stderr } = await node(root, ["--input-type=module", "-e", render]);
    expect(stdout, stderr).toContain("<button");
    edit(root, "index.html", '<div id="root">', `<div id="root">${stdout.trim()}`);
    const page = await visitToEdit(root);
    await page.click("button");
    await poll(() => page.textContent("button")).toBe("old 1");
    edit(root, "src/App.jsx", "old", "new");
    await poll(() => page.textContent("button")).toBe("new 1");
    expect(await page.evaluate("served.isConnected")).toBe(true);
  });

  test("an edit still shows where a call of toReact remains", async () => {
    const root = fromTemplate("js");
    edit(root, "src/main.jsx", "import ", 'import { toReact } from "native-jsx/react";\nimport ');
    edit(root, "src/main.jsx", "<App />", "{toReact(<App />)}");
    const page = await visitToEdit(root);
    await page.waitForSelector("button");
    edit(root, "src/App.jsx", "Count is", "Edited at");
    await poll(() => page.textContent("button")).toBe("Edited at 0");
  });
});
