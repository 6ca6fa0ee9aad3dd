/** The compiler behind its cache. While the cache has the answers, the compiler is not even loaded. */
import type { ModuleLinks } from "../../compile/module-links.ts";
import { configsAbove, fs, memoized, typeScriptMajor } from "../../project/files.ts";
import { Project } from "../../project/project.ts";
import { Cache, checksum } from "./cache.ts";
import type * as Compiler from "./compile-module.ts";

const { dirname } = process.getBuiltinModule("node:path");
const { createRequire } = process.getBuiltinModule("node:module");

export const project = new Project();

export const loadPackage = (name: string): unknown => createRequire(import.meta.url)(name);

/** A CommonJS bundle: that loads fastest, and not every Node lets a hook `require` an ES module. */
const compilerPath = "./compile-module.cjs";
let loadedCompiler: typeof Compiler | undefined;
let mustBePrepared = false;

export class CompilerNotReady extends Error {}

export function compiler(): typeof Compiler {
  if (mustBePrepared) throw new CompilerNotReady();
  loadedCompiler ??= loadPackage(compilerPath) as typeof Compiler;
  return loadedCompiler;
}

/**
 * For a thread that cannot `require` Oxc, which is an ES module. From now on `compiler` throws,
 * until the function that this returns has run.
 */
export function holdCompiler(): () => Promise<void> {
  mustBePrepared = true;
  return async () => {
    // Where addons are forbidden, JSX is compiled without it.
    await (loadPackage(compilerPath) as typeof Compiler).preloadOxc().catch(() => {});
    mustBePrepared = false;
  };
}

// Installs from git differ under one version number. The manifest pins the parsers' versions.
function compilerVersion(): string {
  const paths = [compilerPath, "./register.js", "../../package.json"];
  return paths.map((path) => checksum(fs.readFileSync(new URL(path, import.meta.url)))).join();
}

let opened: { cache: Cache; version: string } | null | undefined;

function openCache(): typeof opened {
  const cache = Cache.open();
  return cache ? { cache, version: compilerVersion() } : null;
}

/** An entry is a line of JSON, which has the facts, and then the code. Undefined is an empty one. */
function cached<Result extends { source?: string } | undefined>(
  name: () => string,
  input: string | Buffer,
  compute: () => Result,
  holds: (result: Result) => boolean = () => true,
): Result {
  if (opened === undefined) opened = openCache();
  // Lone surrogates all encode alike.
  if (!opened || (typeof input === "string" && !input.isWellFormed())) return compute();
  const content = typeof input === "string" ? Buffer.from(input) : input;
  const key = { name: `${opened.version} ${name()}`, content };
  const entry = opened.cache.read(key);
  if (entry !== undefined) {
    const lineEnd = entry.indexOf("\n");
    const result = entry
      ? { ...JSON.parse(entry.slice(0, lineEnd)), source: entry.slice(lineEnd + 1) }
      : undefined;
    if (holds(result)) return result;
  }
  const result = compute();
  const head = JSON.stringify({ ...result, source: undefined });
  opened.cache.write(key, result ? `${head}\n${result.source ?? ""}` : "");
  return result;
}

/** Stands for a folder's configurations, unless they name others. Reading those takes a library. */
const configsChecksum = memoized((folder): string | undefined => {
  try {
    const texts = configsAbove(folder).map((path) => `${path} ${fs.readFileSync(path, "latin1")}`);
    const text = texts.join();
    if (/"extends"|"references"|\0/.test(text)) return undefined;
    return text && `${checksum(text)} ${typeScriptMajor(folder)}`;
  } catch {
    return undefined;
  }
});

export function cachedCompile(
  input: string | Buffer,
  file: Compiler.ModuleFile,
): Compiler.LoadedModule | undefined {
  const language = () => project.languageOptionsFor(file.path);
  const isStillSo = ([specifier, exists]: [string, boolean]): boolean => {
    const options = language();
    return !(options instanceof Error) && options?.canImport?.(specifier) === exists;
  };
  return cached(
    () =>
      `${configsChecksum(dirname(file.path)) ?? JSON.stringify(language())} ${JSON.stringify(file)}`,
    input,
    () => compiler().compileModule(input, file, language()),
    (compiled) => compiled?.facts.checkedImports?.every(isStillSo) ?? true,
  );
}

/** For JavaScript that Node runs as it is. */
export function cachedLinks(input: string | Buffer, path: string): ModuleLinks {
  const compute = () => ({ links: compiler().linksOfPlain(String(input), path), source: "" });
  return cached(() => `links ${path}`, input, compute).links;
}
