/** Builds `polyfill/dist`. The loader is not there yet to run this file, so esbuild compiles it. */
import { execSync } from "node:child_process";
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { type BuildOptions, build } from "esbuild";
import { buildSuite } from "../../test262/runner/build.ts";
import { bundle } from "../site/bundle.ts";
import { repository } from "../site/paths.ts";
import { ownModules, parserModule } from "../src/loaders/browser/own-modules.ts";

const src = "polyfill/src";
const dist = "polyfill/dist";

const forNode: BuildOptions = {
  absWorkingDir: repository,
  bundle: true,
  platform: "node",
  logLevel: "warning",
  entryNames: "[name]",
  outdir: dist,
};

const asCommonJS: BuildOptions = {
  ...forNode,
  format: "cjs",
  packages: "external",
  outExtension: { ".js": ".cjs" },
  define: { "import.meta.url": "__filename" },
};

/** Bundled, the compiler loads in a quarter of the time. */
async function buildNodeLoader(): Promise<void> {
  const hooks = [`${src}/register.ts`, `${src}/loaders/node/async-hooks.ts`];
  await build({ ...forNode, format: "esm", entryPoints: hooks });
  await build({ ...asCommonJS, entryPoints: [`${src}/loaders/node/compile-module.ts`] });
}

/** For hosts that cannot `require` an ES module, such as Jest. */
async function buildCommonJSRuntime(): Promise<void> {
  const entryPoints = [`${src}/render/react-runtime.ts`];
  await build({ ...asCommonJS, entryPoints });
  copyFileSync(`${dist}/render/react-runtime.d.ts`, `${dist}/react-runtime.d.cts`);
}

/** These declarations change the type of every element, so our own source is compiled without them. */
function copyReactTypes(): void {
  copyFileSync(`${src}/runtime/react-types.d.ts`, `${dist}/runtime/react-types.d.ts`);
  writeFileSync(`${dist}/runtime/react-types.js`, "export {};\n");
}

async function buildBrowserLoader(): Promise<void> {
  mkdirSync(`${dist}/browser`);
  writeFileSync(`${dist}/browser.js`, await bundle(`${src}/loaders/browser/main.ts`));
  writeFileSync(`${dist}/browser.d.ts`, "export {};\n");
  for (const { source, file } of [...ownModules, parserModule]) {
    writeFileSync(`${dist}/${file}`, await bundle(`${src}/${source}`, "esm"));
  }
}

process.chdir(repository);
rmSync(dist, { recursive: true, force: true });
execSync(`tsc -p ${src}`, { stdio: "inherit" });
copyReactTypes();
await Promise.all([buildNodeLoader(), buildCommonJSRuntime(), buildBrowserLoader(), buildSuite()]);
