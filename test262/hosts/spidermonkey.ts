import type { Browser } from "puppeteer-core";
import { launchFirefox } from "../../polyfill/site/browsers.ts";
import { serveFolder } from "../../polyfill/site/static-server.ts";
import { polyfilledHost } from "../runner/define-host.ts";
import { type Files, withFolder } from "../runner/files.ts";

async function withFirefox<T>(use: (firefox: Browser) => Promise<T>): Promise<T> {
  const firefox = await launchFirefox();
  try {
    return await use(firefox);
  } finally {
    await firefox.close();
  }
}

const html = '<!doctype html><meta charset="utf-8"><body><script src="job.js"></script>';

function evaluate(script: string, modules: Files): Promise<string> {
  return withFolder({ ...modules, "index.html": html, "job.js": script }, async (folder) => {
    const server = await serveFolder(folder);
    return withFirefox(async (firefox) => {
      const page = await firefox.newPage();
      await page.goto(server.url, { timeout: 0 });
      return String(await page.evaluate("result"));
    }).finally(server.close);
  });
}

const version = (await withFirefox((firefox) => firefox.version())).replace(/^.*\//, "Firefox ");

export default polyfilledHost("Polyfill on SpiderMonkey", version, {
  entry: "browser.ts",
  evaluate,
});
