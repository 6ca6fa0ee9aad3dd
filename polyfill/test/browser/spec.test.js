import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../site/browsers.ts";
import { buildSpec } from "../../site/build-spec.ts";
import { repository } from "../support/project.js";

const folder = join(repository, "build/spec");
let browser;

beforeAll(async () => {
  await buildSpec(folder);
  browser = await launchChromium();
});

afterAll(() => browser?.close());

async function open(width) {
  const page = await browser.newPage({ viewport: { width, height: 800 }, hasTouch: true });
  onTestFinished(() => page.close());
  await page.goto(pathToFileURL(join(folder, "index.html")).href);
  await page.evaluate(() => document.fonts.ready);
  return page;
}

test.each([320, 390, 1280])("at %d px nothing is cut off", async (width) => {
  const page = await open(width);
  expect(await page.locator("emu-opt:visible").count()).toBeGreaterThan(10);
  const cutOff = await page.locator("#spec-container").evaluate((container) => {
    const { right } = container.getBoundingClientRect();
    // The table in a figure scrolls.
    return [...container.querySelectorAll(":not(figure *)")]
      .filter((element) => element.getBoundingClientRect().right > right + 1)
      .map((element) => `${element.localName}: ${element.textContent.slice(0, 60)}`);
  });
  expect(cutOff).toEqual([]);
});

test.each([
  [390, "a tap", false],
  [390, "Enter", false],
  [1280, "a tap", true],
])("at %d px %s on a search result shows its clause", async (width, way, keepsMenu) => {
  const page = await open(width);
  if (!keepsMenu) await page.locator("#menu-toggle").tap();
  await page.locator("#menu-search-box").pressSequentially("TrimJSXText");
  const result = page.locator("#menu-search-results li:first-child a[href='#sec-jsx-trimjsxtext']");
  await result.waitFor();
  await (way === "Enter" ? page.keyboard.press("Enter") : result.tap());
  await page.waitForURL(/#sec-jsx-trimjsxtext$/);

  expect(await page.locator("#menu").isVisible()).toBe(keepsMenu);
  const isOnTop = await page.locator("#sec-jsx-trimjsxtext > h1").evaluate((heading) => {
    const { x, y } = heading.getBoundingClientRect();
    return heading.contains(document.elementFromPoint(x + 5, y + 5));
  });
  expect(isOnTop).toBe(true);
});

test("Evaluation links to the clause that defines it for the production", async () => {
  const page = await open(1280);
  const links = await page
    .locator("#spec-container emu-xref > a", { hasText: /^Evaluation$/ })
    .evaluateAll((all) =>
      all.map((link) => [
        /\bEvaluation of (?:a )?(\w+)/.exec(link.closest("li").textContent)[1],
        link.getAttribute("href"),
      ]),
    );
  const ours = "#sec-jsx-runtime-semantics-evaluation";
  const theirs = "https://tc39.es/ecma262/#sec-evaluation";
  expect(links).toContainEqual(["JSXElement", ours]);
  expect(links).toEqual(links.map(([of]) => [of, of === "AssignmentExpression" ? theirs : ours]));
});
