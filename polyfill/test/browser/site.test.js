import { spawn } from "node:child_process";
import { once } from "node:events";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../site/browsers.ts";
import { listPages } from "../../site/check-links.ts";
import { siteFolder } from "../../site/paths.ts";
import { repository, run } from "../support/project.js";

const script = (name, ...args) => [
  "--import",
  "native-jsx/register",
  `polyfill/site/${name}.ts`,
  ...args,
];
let browser;
let server;
let address;

beforeAll(async () => {
  const options = { cwd: repository };
  const build = await run(process.execPath, script("build-site", "--reuse-report"), options);
  expect(build.status, build.stderr).toBe(0);
  server = spawn(process.execPath, script("serve", "--port", "0"), options);
  [address] = /http:\S+/.exec(await once(server.stdout, "data"));
  browser = await launchChromium();
});

afterAll(async () => {
  server?.kill();
  await browser?.close();
});

async function openOnPhone() {
  const page = await browser.newPage({ viewport: { width: 360, height: 700 } });
  onTestFinished(() => page.close());
  return { page, navigation: page.getByRole("navigation", { name: "Site", exact: true }) };
}

test("the navigation leads round every section", async () => {
  const { page, navigation } = await openOnPhone();
  await page.goto(address);
  for (const name of ["Explainer", "Spec", "Conformance", "Playground", "Manual", "Native JSX"]) {
    await navigation.getByRole("link", { name }).click();
    await navigation.locator("[aria-current]", { hasText: name }).waitFor();
    await page.waitForLoadState();
    expect(await page.locator("h1:visible").count(), name).toBeGreaterThan(0);
  }
});

test("every page loads whole, from the site alone, and fits a phone", async () => {
  const { page, navigation } = await openOnPhone();
  const faults = [];
  const note = (fault) => faults.push(`${page.url()}: ${fault}`);
  page.on("pageerror", (error) => note(error.message));
  page.on("console", (message) => message.type() === "error" && note(message.text()));
  await page.route(
    (url) => url.origin !== new URL(address).origin,
    (route) => {
      note(`asks for ${route.request().url()}`);
      return route.abort();
    },
  );
  const paths = listPages(siteFolder);
  expect(paths).toContain("docs/browser.html");
  for (const path of paths) {
    await page.goto(address + path);
    if ((await page.evaluate("document.documentElement.scrollWidth")) > 360) note("is too wide");
    if ((await page.locator("head > title").count()) !== 1) note("has a head that ends early");
    const { x, width } = await navigation.boundingBox();
    if (x < 0 || x + width > 360) note("cuts off the navigation");
  }
  expect(faults).toEqual([]);
});

test("a port that is taken gets a hint", async () => {
  const args = script("serve", "--port", new URL(address).port);
  const { status, stderr } = await run(process.execPath, args, { cwd: repository });
  expect([status, stderr]).toEqual([1, expect.stringContaining("--port 0")]);
});
