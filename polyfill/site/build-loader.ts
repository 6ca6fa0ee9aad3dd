import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ownModules, parserModule } from "../src/loaders/browser/own-modules.ts";
import { bundle } from "./bundle.ts";
import { repository } from "./paths.ts";

const dist = join(repository, "polyfill/dist");
mkdirSync(join(dist, "browser"), { recursive: true });
writeFileSync(join(dist, "browser.js"), await bundle("polyfill/src/loaders/browser/main.ts"));
writeFileSync(join(dist, "browser.d.ts"), "export {};\n");
for (const { source, file } of [...ownModules, parserModule]) {
  writeFileSync(join(dist, file), await bundle(`polyfill/src/${source}`, "esm"));
}
