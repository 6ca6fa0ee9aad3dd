import { execFile } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { repository } from "./paths.ts";

const ecmarkup = createRequire(import.meta.url).resolve("ecmarkup/bin/ecmarkup.js");

// ecmarkup takes colours for code from a CDN. They go unused: its highlighter misreads JSX.
const themeImports = /@import url\("https:.*/g;

// ecmarkup adds Ecma's logo and printed copyright line, but this is not a document of Ecma's.
const ecmaMarks = /<meta property="og:image"[^>]*>|content: '© Ecma International \d+';/g;

const outcomes = /\/\/ → [^<\n]*/g;

/** Writes `index.html` and `assets/` into `folder`. Any warning of ecmarkup is an error. */
export async function buildSpec(folder: string): Promise<void> {
  const page = resolve(folder, "index.html");
  const args = [
    ...["--strict", "--lint-spec", "--verbose"],
    ...["--load-biblio", "@tc39/ecma262-biblio"],
    ...["--assets-dir", resolve(folder, "assets")],
  ];
  await promisify(execFile)(process.execPath, [ecmarkup, ...args, "spec.emu", page], {
    cwd: repository,
  });
  const html = readFileSync(page, "utf8")
    .replace(themeImports, "")
    .replace(ecmaMarks, "")
    .replace(outcomes, '<span class="outcome">$&</span>');
  writeFileSync(page, html);
}

if (process.argv[1] === import.meta.filename) {
  const folder = join(repository, "build/spec");
  rmSync(folder, { recursive: true, force: true });
  try {
    await buildSpec(folder);
    console.log("Wrote build/spec/index.html.");
  } catch (error) {
    console.error((error as Error).message);
    process.exitCode = 1;
  }
}
