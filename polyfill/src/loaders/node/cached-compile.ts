import { configsAbove, fs, isTypeScript, memoized } from "../../project/files.ts";
import { compiler, compilerPath, onDemand } from "./bundles.ts";
import { Cache, checksum } from "./cache.ts";
import type { LoadedModule, ModuleFile } from "./compile-module.ts";

const { dirname } = process.getBuiltinModule("node:path");

// Installs from git differ under one version number. The manifest pins the parsers' versions.
function compilerVersion(): string {
  const paths = [compilerPath, "./on-demand.cjs", "../../package.json"];
  return paths.map((path) => checksum(fs.readFileSync(new URL(path, import.meta.url)))).join();
}

let opened: { cache: Cache; version: string } | null | undefined;

function openCache(): typeof opened {
  const cache = Cache.open();
  return cache ? { cache, version: compilerVersion() } : null;
}

/** Stands for a folder's configurations, unless they name others. Reading those takes a library. */
const configsChecksum = memoized((folder): number | undefined => {
  try {
    const texts = configsAbove(folder).map((path) => `${path} ${fs.readFileSync(path, "latin1")}`);
    const text = texts.join();
    return /"extends"|"references"|\0/.test(text) ? undefined : checksum(text);
  } catch {
    return undefined;
  }
});

/** `compileModule`, which it does not even load while the cache has the answers. */
export function cachedCompile(input: string | Buffer, file: ModuleFile): LoadedModule | undefined {
  const { path } = file;
  // Of JavaScript, the options govern only decorators.
  const hasOptions = isTypeScript(path) || input.includes("@");
  const options = () =>
    hasOptions && configsChecksum(dirname(path)) !== 0
      ? onDemand().project.languageOptionsFor(path)
      : undefined;
  const compile = () => compiler().compileModule(input, file, options());

  if (opened === undefined) opened = openCache();
  // Lone surrogates all encode alike.
  if (!opened || (typeof input === "string" && !input.isWellFormed())) return compile();
  const settings = hasOptions && (configsChecksum(dirname(path)) ?? JSON.stringify(options()));
  const key = {
    name: `${opened.version} ${settings} ${JSON.stringify(file)}`,
    content: typeof input === "string" ? Buffer.from(input) : input,
  };
  // An entry is a line of JSON and the code; or empty, for a file that Node runs as it is.
  const entry = opened.cache.read(key);
  if (entry === "") return undefined;
  if (entry !== undefined) {
    const lineEnd = entry.indexOf("\n");
    return { ...JSON.parse(entry.slice(0, lineEnd)), source: entry.slice(lineEnd + 1) };
  }
  const compiled = compile();
  const head = JSON.stringify({ ...compiled, source: undefined });
  opened.cache.write(key, compiled ? `${head}\n${compiled.source}` : "");
  return compiled;
}
