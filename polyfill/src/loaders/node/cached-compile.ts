import { createRequire } from "node:module";
import { Cache } from "./cache.ts";
import { checksum } from "./checksum.ts";
import type * as Compiler from "./compile-module.ts";
import { type Format, fs } from "./files.ts";

const compilerPath = "./compile-module.cjs";
let loadedCompiler: typeof Compiler | undefined;

/** One CommonJS bundle: it loads fastest, and not every Node lets a hook `require` an ES module. */
export function compiler(): typeof Compiler {
  loadedCompiler ??= createRequire(import.meta.url)(compilerPath) as typeof Compiler;
  return loadedCompiler;
}

// Installs from git differ under one version number. The manifest pins the parsers' versions.
function compilerVersion(): string {
  const paths = [compilerPath, "../../package.json"];
  return paths.map((path) => checksum(fs.readFileSync(new URL(path, import.meta.url)))).join();
}

let opened: { cache: Cache; version: string } | null | undefined;

function openCache(): typeof opened {
  const cache = Cache.open();
  return cache ? { cache, version: compilerVersion() } : null;
}

/** `compileModule`, which it does not even load while the cache has the answers. */
export function cachedCompile(
  input: string | Uint8Array,
  file: Compiler.ModuleFile,
): Compiler.LoadedModule | undefined {
  if (opened === undefined) opened = openCache();
  // Lone surrogates all encode alike.
  if (!opened || (typeof input === "string" && !input.isWellFormed())) {
    return compiler().compileModule(input, file);
  }
  const key = {
    name: `${opened.version} ${file.format} ${file.react} ${file.path}`,
    content: typeof input === "string" ? Buffer.from(input) : input,
  };
  // An entry is the format, a line end and the code; or empty, for a file without JSX.
  const entry = opened.cache.read(key);
  if (entry === "") return undefined;
  if (entry !== undefined) {
    const lineEnd = entry.indexOf("\n");
    return { format: entry.slice(0, lineEnd) as Format, source: entry.slice(lineEnd + 1) };
  }
  const compiled = compiler().compileModule(input, file);
  opened.cache.write(key, compiled ? `${compiled.format}\n${compiled.source}` : "");
  return compiled;
}
