import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, type Format, type Plugin } from "esbuild";
import { repository } from "./paths.ts";

function licenceNotice(packageFolder: string): string {
  const read = (name: string) => readFileSync(join(packageFolder, name), "utf8");
  const { name, version } = JSON.parse(read("package.json"));
  const licence = readdirSync(packageFolder).find((file) => /^licen[cs]e/i.test(file));
  if (!licence) throw new Error(`Cannot bundle ${name}: found no licence in ${packageFolder}.`);
  return `/*! ${name} ${version}\n\n${read(licence).trim().replaceAll("*/", "* /")}\n*/\n`;
}

/** One minified file, which ends with the licence of every package in it. */
export async function bundle(
  entry: string,
  format: Format = "iife",
  plugins: Plugin[] = [],
): Promise<string> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: repository,
    entryPoints: [entry],
    bundle: true,
    format,
    target: "es2022",
    minify: true,
    // acorn-jsx requires acorn, which would add the CommonJS copy to the imported one.
    alias: { acorn: fileURLToPath(import.meta.resolve("acorn")) },
    // The "sideEffects" of package.json describes the built files, not these sources.
    ignoreAnnotations: true,
    // The page loader fetches it at run time.
    external: ["./browser/parser.js"],
    // It serves only to load Oxc, which no page can.
    define: { "import.meta.url": "undefined" },
    plugins,
    metafile: true,
    write: false,
  });
  const packageFolders = Object.keys(metafile.inputs).flatMap(
    (path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [],
  );
  const notices = [...new Set(packageFolders)].map((path) => licenceNotice(join(repository, path)));
  return [...outputFiles.map(({ text }) => text), ...notices].join("");
}
