/** Where `exports`, `imports` and node_modules lead a specifier, whether or not a file is there. */
import { createRequire } from "node:module";
import type * as Maps from "resolve-pkg-maps";
import { enclosingPackage, fs, readPackage } from "./files.ts";

const { dirname, join } = process.getBuiltinModule("node:path");

function split(specifier: string): [name: string, subpath: string] {
  const [, name = "", subpath = ""] = /^((?:@[^/]*\/)?[^/]*)\/?(.*)$/s.exec(specifier) ?? [];
  return [name, subpath];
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
    : installedAbove(name, from);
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
