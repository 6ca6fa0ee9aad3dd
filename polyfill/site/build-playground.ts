import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundle } from "./bundle.ts";
import { repository } from "./paths.ts";

/** Writes playground/ into the folder of a site. The page needs the site's theme.css. */
export async function buildPlayground(site: string): Promise<void> {
  const source = join(repository, "polyfill/site/playground");
  const folder = join(site, "playground");
  for (const name of ["index.html", "playground.css"])
    cpSync(join(source, name), join(folder, name));
  writeFileSync(join(folder, "main.js"), await bundle(join(source, "main.ts")));
  writeFileSync(join(folder, "frame.js"), await bundle(join(source, "frame/main.ts")));
}
