import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import type { Browser as Chromium } from "playwright-core";
import type { Browser as Firefox } from "puppeteer-core";

function findBrowser(variable: string, names: string[]): string {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  const path = process.env[variable] ?? candidates.find((candidate) => existsSync(candidate));
  if (!path) throw new Error(`Found no ${names[0]} on PATH. Install it, or set ${variable}.`);
  return path;
}

export async function launchChromium(): Promise<Chromium> {
  const { chromium } = await import("playwright-core");
  return chromium.launch({
    executablePath: findBrowser("CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]),
    args: ["--disable-gpu", "--disable-quic"],
  });
}

/** Playwright drives only its own build of Firefox; Puppeteer drives the installed one. */
export async function launchFirefox(): Promise<Firefox> {
  const { launch } = await import("puppeteer-core");
  return launch({
    browser: "firefox",
    executablePath: findBrowser("FIREFOX", ["firefox", "firefox-esr"]),
  });
}
