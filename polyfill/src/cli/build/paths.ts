/** Names and places of files, as the build sees them. */
import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";

const declaration = /\.d\.[cm]?ts$/;

export function isCode(name: string): boolean {
  return /\.(?:[jt]sx|[cm]?[jt]s)$/.test(name) && !declaration.test(name);
}

/** The name under which a file is written: the extension of code becomes .js, .mjs or .cjs. */
export function outputName(name: string): string {
  return isCode(name) ? name.replace(/[jt]sx?$/, "js") : name;
}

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
