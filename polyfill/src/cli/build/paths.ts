/** Names and places of files, as the build sees them. */
import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { isDeclaration, kindOf } from "../../text/file-kinds.ts";

export const isCode = (name: string): boolean => kindOf(name) !== undefined && !isDeclaration(name);

/** The name under which a file is written: the extension of code becomes .js, .mjs or .cjs. */
export function outputName(name: string): string {
  const kind = isDeclaration(name) ? undefined : kindOf(name);
  return kind ? name.slice(0, -kind.extension.length) + kind.output : name;
}

/** The name of the declarations for a file of code. */
export const declarationName = (name: string): string =>
  outputName(name).replace(/\.([cm]?)js$/, ".d.$1ts");

export const withSlashes = (path: string): string => path.replaceAll(sep, "/");

export const isIgnored = (name: string): boolean => name.startsWith(".") || name === "node_modules";

/** Whether `path` is `folder` or lies below it. */
export function contains(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** The absolute path with links resolved, as far as it exists. */
export function realPath(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  const absolute = resolve(path);
  const parent = dirname(absolute);
  return parent === absolute ? absolute : join(realPath(parent), basename(absolute));
}

const ignoresCase = process.platform === "darwin" || process.platform === "win32";

/** Equal for any two paths that name one file. */
export function identity(path: string): string {
  return ignoresCase ? realPath(path).normalize().toLowerCase() : realPath(path);
}
