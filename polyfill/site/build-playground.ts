import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { withJSX } from "../../test262/engine/build.ts";
import { bundle } from "./bundle.ts";
import { repository } from "./paths.ts";

/** Writes playground/ into the folder of a site. The page needs the site's theme.css. */
export async function buildPlayground(site: string): Promise<void> {
  const source = join(repository, "polyfill/site/playground");
  const folder = join(site, "playground");
  for (const name of ["index.html", "playground.css"])
    cpSync(join(source, name), join(folder, name));
  writeFileSync(join(folder, "main.js"), await bundle(join(source, "main.ts")));
  for (const name of ["polyfill", "native"]) {
    const frame = await bundle(join(source, `frame/${name}.ts`), "iife", [withJSX]);
    // The page loads this once, and hands the text to each new frame.
    const script = `document.currentScript.frameScript = ${JSON.stringify(frame)};\n`;
    writeFileSync(join(folder, `${name}.js`), script);
  }
}
