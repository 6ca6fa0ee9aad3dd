// The suite's part of `npm run build`. Paths are from the repository's root.
import { execSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { build } from "esbuild";

const outdir = "polyfill/dist/test262";

/** test262-harness needs test262/package.json, which hides this package's name from the files below. */
function linkPackage(): void {
  mkdirSync("test262/node_modules", { recursive: true });
  const link = "test262/node_modules/native-jsx";
  if (!existsSync(link)) symlinkSync("../..", link, "junction");
}

/** Builds the command `native-jsx-test262` and the entry `native-jsx/test262`. */
export async function buildSuite(): Promise<void> {
  linkPackage();
  await build({
    entryPoints: ["test262/runner/main.ts", "test262/runner/index.ts"],
    outdir,
    bundle: true,
    splitting: true,
    format: "esm",
    // Only the runner needs yaml. Bundled and minified, it costs users a seventh of its size.
    platform: "neutral",
    external: ["node:*", "native-jsx", "acorn", "esbuild"],
    minify: true,
    lineLimit: 200,
    footer: { js: `/* May hold yaml:\n${readFileSync("node_modules/yaml/LICENSE", "utf8")}*/` },
    logLevel: "warning",
  });
  const declarationsOnly = "--ignoreConfig --noCheck --declaration --emitDeclarationOnly";
  execSync(`tsc test262/runner/index.ts ${declarationsOnly} --types node --outDir ${outdir}`, {
    stdio: "inherit",
  });
}
