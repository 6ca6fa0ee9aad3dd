/** What a file's place says about it. */
import { type Format, kindOf } from "../text/file-kinds.ts";

// Importing node:fs as an ES module would load its streams and promises as well.
export const fs = process.getBuiltinModule("node:fs");
const { basename, dirname, join, resolve } = process.getBuiltinModule("node:path");
export const { fileURLToPath, pathToFileURL } = process.getBuiltinModule("node:url");

export const isDependency = (path: string): boolean => /[\\/]node_modules[\\/]/.test(path);

export function statOf(path: string) {
  try {
    return fs.statSync(path, { throwIfNoEntry: false });
  } catch {
    // A part of the path is a file, or is closed to us.
    return undefined;
  }
}

export const isFile = (path: string): boolean => statOf(path)?.isFile() ?? false;

export function memoized<Result>(
  compute: (key: string) => Result,
  results = new Map<string, Result>(),
): (key: string) => Result {
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as Result;
  };
}

export interface Package {
  folder: string;
  manifest: Record<string, unknown>;
}

export function readPackage(folder: string): Package | undefined {
  const path = join(folder, "package.json");
  if (!fs.existsSync(path)) return undefined;
  try {
    const text = fs.readFileSync(path, "utf8").replace(/^\uFEFF/, "");
    return { folder, manifest: JSON.parse(text) ?? {} };
  } catch (cause) {
    throw new Error(`Invalid package config ${path}: ${(cause as Error).message}`, { cause });
  }
}

const packages = new Map<string, Package | undefined>();

export const forgetPackages = (): void => packages.clear();

export const enclosingPackage = memoized((folder): Package | undefined => {
  const path = manifestAbove(folder);
  if (!path) return undefined;
  return dirname(path) === folder ? readPackage(folder) : enclosingPackage(dirname(path));
}, packages);

/** The package.json that governs a folder. It is not read, so it may be broken. */
export function manifestAbove(folder: string): string | undefined {
  if (basename(folder) === "node_modules") return undefined;
  const path = join(folder, "package.json");
  if (fs.existsSync(path)) return path;
  return dirname(folder) === folder ? undefined : manifestAbove(dirname(folder));
}

/** Undefined where neither extension nor package.json tells, and the syntax decides. */
export function declaredFormat(path: string): Format | undefined {
  const format = kindOf(path)?.format;
  if (format) return format;
  const type = enclosingPackage(dirname(path))?.manifest.type;
  return type === "module" || type === "commonjs" ? type : undefined;
}

// Scripts that were written for tsx choose their configuration so.
const chosenName = process.env.TSX_TSCONFIG_PATH;
const chosenPath = chosenName && resolve(chosenName);

/** Throws if the variable names no file, as the program would run with the wrong options. */
export function chosenConfig(): string | undefined {
  if (!chosenPath || isFile(chosenPath)) return chosenPath || undefined;
  throw new Error(`TSX_TSCONFIG_PATH is "${chosenName}", but ${chosenPath} is not a file.`);
}

/** The configurations that may govern the files of a folder, the nearest first. */
export function configsAbove(folder: string): string[] {
  if (basename(folder) === "node_modules") return [];
  const chosen = !isDependency(folder) && chosenConfig();
  if (chosen) return [chosen];
  const here = ["tsconfig.json", "jsconfig.json"].map((name) => join(folder, name)).filter(isFile);
  return dirname(folder) === folder ? here : [...here, ...configsAbove(dirname(folder))];
}

/** The major version of the TypeScript that is installed for a folder, or 0. */
export function typeScriptMajor(folder: string): number {
  const version = readPackage(join(folder, "node_modules", "typescript"))?.manifest.version;
  if (version) return Number.parseInt(String(version), 10);
  return dirname(folder) === folder ? 0 : typeScriptMajor(dirname(folder));
}
