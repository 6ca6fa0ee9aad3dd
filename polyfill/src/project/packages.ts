/** Where `exports`, `imports` and node_modules lead a specifier, whether or not a file is there. */
import type * as Maps from "resolve-pkg-maps";
import { enclosingPackage, fs, readPackage } from "./files.ts";

const Module = process.getBuiltinModule("node:module");
const { createRequire } = Module;
const { dirname, join } = process.getBuiltinModule("node:path");

function split(specifier: string): [name: string, subpath: string] {
  const [, name = "", subpath = ""] = /^((?:@[^/]*\/)?[^/]*)\/?(.*)$/s.exec(specifier) ?? [];
  return [name, subpath];
}

interface PlugAndPlay {
  resolveToUnqualified(name: string, importer: string): string | null;
}

/** Yarn's Plug'n'Play has a table in the place of node_modules. */
function listedByYarn(name: string, folder: string): string | undefined {
  const { findPnpApi } = Module as { findPnpApi?: (path: string) => PlugAndPlay | null };
  const importer = join(folder, "/");
  try {
    const path = findPnpApi?.(importer)?.resolveToUnqualified(`${name}/package.json`, importer);
    return path ? dirname(path) : undefined;
  } catch {
    // It is no dependency of this package.
    return undefined;
  }
}

export function installedAbove(name: string, folder: string): string | undefined {
  const path = join(folder, "node_modules", name);
  if (fs.existsSync(path)) return path;
  return dirname(folder) === folder ? undefined : installedAbove(name, dirname(folder));
}

/** The folder of the package that a bare specifier names. */
export function packageFolder(specifier: string, from: string): string | undefined {
  const [name] = split(specifier);
  const own = enclosingPackage(from);
  return own?.manifest.name === name && own.manifest.exports
    ? own.folder
    : (listedByYarn(name, from) ?? installedAbove(name, from));
}

function mapped(
  method: "resolveExports" | "resolveImports",
  map: unknown,
  key: string,
  conditions: readonly string[],
): string[] {
  const maps = createRequire(import.meta.url)("resolve-pkg-maps") as typeof Maps;
  try {
    return maps[method](map as Maps.PathConditionsMap, key, conditions);
  } catch {
    // Node has said the same in its own words.
    return [];
  }
}

export function packageTargets(
  specifier: string,
  from: string,
  conditions: readonly string[],
): string[] {
  if (specifier.startsWith("#")) {
    const own = enclosingPackage(from);
    if (!own?.manifest.imports) return [];
    return mapped("resolveImports", own.manifest.imports, specifier, conditions).flatMap(
      (target) =>
        /^[.#]/.test(target)
          ? join(own.folder, target)
          : packageTargets(target, own.folder, conditions),
    );
  }
  const link = packageFolder(specifier, from);
  if (!link) return [];
  // A workspace's package is linked, and is no dependency.
  const folder = fs.realpathSync(link);
  const [, subpath] = split(specifier);
  const { exports } = readPackage(folder)?.manifest ?? {};
  const targets = exports
    ? mapped("resolveExports", exports, subpath, conditions)
    : [subpath || "/"];
  return targets.map((target) => join(folder, target));
}
