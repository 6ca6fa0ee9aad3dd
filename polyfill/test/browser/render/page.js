import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import nativeJsx from "native-jsx/esbuild";
import { transform } from "native-jsx/transform";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launchChromium } from "../../../site/browsers.ts";
import { firstExample } from "../../render/manual.js";
import { repository } from "../../support/project.js";

/** One script that sets the global `fixture` to the exports of a module in this folder. */
export function bundle(name) {
  return bundleWith({ entryPoints: [fileURLToPath(new URL(name, import.meta.url))] });
}

/** The first example on a page of the manual, as one script. */
export function bundleExample(page) {
  const { code } = transform(firstExample(page));
  return bundleWith({ stdin: { contents: code, resolveDir: repository } });
}

async function bundleWith(input) {
  const { outputFiles } = await build({
    ...input,
    plugins: [nativeJsx()],
    // React warns only in its development build.
    define: { "process.env.NODE_ENV": '"development"' },
    bundle: true,
    globalName: "fixture",
    write: false,
  });
  return outputFiles[0].text;
}

/**
 * Runs Chromium for the calling test file, and gives a function that opens a page with a script.
 * The test fails if that page logs an error or a warning.
 */
export function useChromium() {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  return async function openPage(script) {
    const page = await browser.newPage();
    const problems = [];
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (message) => {
      if (["error", "warning"].includes(message.type())) problems.push(message.text());
    });
    onTestFinished(async () => {
      await page.close();
      expect(problems).toEqual([]);
    });
    await page.setContent("<!doctype html><div id=root></div>");
    if (script) await page.addScriptTag({ content: script });
    return page;
  };
}
