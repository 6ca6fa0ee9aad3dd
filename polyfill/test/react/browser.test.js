import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import nativeJsx from "native-jsx/esbuild";
import { beforeAll, describe, expect, test } from "vitest";
import { useChromium } from "../browser/render/page.js";
import { releases, useInstall } from "./install.js";

const openPage = useChromium();

/** One script that sets the global `fixture` to the exports of a module. */
async function bundle(project, name, options) {
  const { outputFiles } = await build({
    entryPoints: [join(project, name)],
    plugins: [nativeJsx(options)],
    // React warns only in its development build.
    define: { "process.env.NODE_ENV": '"development"' },
    bundle: true,
    globalName: "fixture",
    write: false,
  });
  return outputFiles[0].text;
}

describe.each(releases)("%s", (_, standIns) => {
  const createProject = useInstall(standIns);

  describe.each(["react.jsx", "preact.jsx"])("%s", (name) => {
    let script;
    beforeAll(async () => {
      script = await bundle(createProject({}, "apps"), name);
    });

    /** Makes the whole app render again. */
    async function nextTurn(page, turn) {
      await page.click("#next");
      await page.locator("#theme", { hasText: `theme ${turn}` }).waitFor();
    }

    test("state survives a render and follows its key; context, refs and portals work", async () => {
      const page = await openPage(script);
      for (const id of ["a", "a", "b", "reset", "portal"]) await page.click(`#${id}`);
      await nextTurn(page, 1);
      const counters = page.locator("#counters > *, #reset, body > #portal");
      expect(await counters.allTextContents()).toEqual(["b=1", "a=2", "reset=0", "portal=1"]);
      expect(await page.inputValue("#field")).toBe("boundary: true");
    });

    test("memo and unchanged elements skip work", async () => {
      const page = await openPage(script);
      await nextTurn(page, 1);
      expect(await page.evaluate("fixture.app.renders")).toEqual({
        memo: 1,
        memoWithElements: 1,
        hoisted: 1,
        passed: 1,
        changing: 2,
      });
    });

    test("lazy shows the fallback of Suspense, then itself", async () => {
      const page = await openPage(script);
      expect(await page.textContent("#fallback")).toBe("waiting");
      await page.evaluate("fixture.app.load()");
      expect(await page.textContent("#lazy")).toBe("loaded");
      expect(await page.locator("#fallback").count()).toBe(0);
    });

    test("an error boundary catches a bad tag among its own children", async () => {
      const page = await openPage(script);
      // React 18 reports an error that a boundary has caught.
      await page.evaluate("console.error = () => {}; onerror = () => true");
      await nextTurn(page, 1);
      await nextTurn(page, 2);
      expect(await page.textContent("#caught")).toMatch(
        /tag is undefined.*\s+in <App> > .*<Boundary>/,
      );
    });
  });
});

describe("React 19", () => {
  const createProject = useInstall({});

  test.each([
    ["toReact", false],
    ["the switch", true],
  ])(
    "with %s, an app made of Radix components hydrates, and works by keyboard",
    async (_, react) => {
      const source = readFileSync(join(import.meta.dirname, "apps/radix.jsx"), "utf8");
      const files = react ? { "radix.jsx": source.replace("toReact(", "((app) => app)(") } : {};
      const page = await openPage(
        await bundle(createProject(files, "apps"), "radix.jsx", { react }),
      );
      await page.locator('[role=tablist][tabindex="0"]').waitFor();
      await page.getByRole("tab", { name: "Profile" }).press("ArrowRight");
      await page.getByRole("button", { name: "Rename" }).press("Enter");

      // The field has the focus, and keeps it although each key renders the whole app again.
      await page.locator("[role=dialog] input:focus").waitFor();
      await page.keyboard.type("Grace");
      await page.getByRole("button", { name: "Done" }).press("Enter");

      // Radix returns the focus through a ref that it gave to a component of ours.
      expect(await page.textContent("[role=tabpanel] button:focus")).toBe("Rename");
      expect(await page.textContent("h1")).toBe("Grace");
    },
  );
});
