// The page of `npm run conformance`, drawn from its results, as a maintainer meets it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { writeFile } from "../../../test262/runner/files.ts";
import { renderPage } from "../../../test262/runner/report/page.tsx";
import { fileOf } from "../../../test262/runner/suite.ts";
import { launchChromium } from "../../site/browsers.ts";
import { repository } from "../../site/paths.ts";
import { serveFolder } from "../../site/static-server.ts";

const results = JSON.parse(
  readFileSync(join(repository, "build/conformance/results.json"), "utf8"),
);
const folder = join(repository, "build/report-test");
let browser;
let server;

beforeAll(async () => {
  writeFile(join(folder, "conformance/index.html"), renderPage(results));
  writeFile(join(folder, "spec/index.html"), "<!doctype html><h1>Spec</h1>");
  server = await serveFolder(folder);
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
});

async function open(hash = "") {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  onTestFinished(() => page.close());
  page.setDefaultTimeout(100_000);
  await page.goto(new URL(`conformance/index.html${hash}`, server.url).href);
  return page;
}

test("parsers stand apart from compilers, and every table fits 1280 px", async () => {
  const page = await open();
  const hostsIn = (id) => page.locator(`#group-${id} .matrix thead th + th`).allTextContents();
  expect((await hostsIn("parsers")).sort()).toEqual([
    "acorn-jsx",
    "espree",
    "hermes-parser",
    "meriyah",
  ]);
  expect(await hostsIn("compilers")).toEqual(expect.arrayContaining(["Bun", "Deno", "Oxc"]));
  const overflows = await page
    .locator("html, .scroll")
    .evaluateAll((boxes) => boxes.map((box) => box.scrollWidth - box.clientWidth));
  expect(overflows.filter((overflow) => overflow > 0)).toEqual([]);
});

test("a failure that was opened is still open after Back, and has a permalink", async () => {
  const page = await open();
  const failure = page.locator("#oxc-early-errors-member-of-null-js");
  await failure.locator("xpath=../summary").click();
  await page.waitForFunction("history.state?.open.length === 1");
  await failure.locator("a[href^='../spec']").click();
  await page.getByRole("heading", { name: "Spec" }).waitFor();
  await page.goBack();
  expect(await failure.isVisible()).toBe(true);
  expect(await page.locator("details[open]").count()).toBe(1);

  const permalink = await failure.locator("a", { hasText: "Permalink" }).getAttribute("href");
  const text = await (await open(permalink)).locator("details[open]").innerText();
  expect(text).toContain("Wrongly accepted.");
  expect(text).toContain('"importSource":"native-jsx"');
  expect(text).toContain("jsx(null.x, {})");
});

test("a carriage return is visible, and the exact file can be had", async () => {
  const page = await open("#oxc-strings-crlf-becomes-line-feed-js");
  const failure = page.locator("details[open]");
  expect(await failure.locator("pre mark").allTextContents()).toContain("CR");
  const download = page.waitForEvent("download");
  await failure.locator("a[download]").click();
  expect(readFileSync(await (await download).path(), "utf8")).toBe(
    readFileSync(fileOf("strings/crlf-becomes-line-feed.js"), "utf8"),
  );
});
