import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { withJSX } from "../../test262/engine/build.ts";
import { bundle } from "./bundle.ts";
import { repository } from "./paths.ts";

/** To a sandboxed frame every file is of another origin, whose uncaught errors browsers hide. */
function asInlineScript(code: string): string {
  const script = `Object.assign(document.createElement("script"), { text: ${JSON.stringify(code)} })`;
  return `document.currentScript.replaceWith(${script});\n`;
}

/** Writes playground/ into the folder of a site. The page needs the site's theme.css. */
export async function buildPlayground(site: string): Promise<void> {
  const source = join(repository, "polyfill/site/playground");
  const folder = join(site, "playground");
  for (const name of ["index.html", "playground.css"])
    cpSync(join(source, name), join(folder, name));
  writeFileSync(join(folder, "main.js"), await bundle(join(source, "main.ts")));
  for (const name of ["polyfill", "native"]) {
    const frame = await bundle(join(source, `frame/${name}.ts`), "iife", [withJSX]);
    writeFileSync(join(folder, `${name}.js`), asInlineScript(frame));
  }
}
