/** Which files are built, and where in the output folder each one goes. */
import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, isAbsolute, join, normalize, relative, resolve } from "node:path";
import picomatch from "picomatch";
import { isPositioned } from "../../text/errors.ts";
import { type FolderCommand, UsageError } from "./options.ts";
import { contains, isIgnored, outputName, realPath, withSlashes } from "./paths.ts";

/** Tells an output folder that lies among the sources from a folder of sources. */
const outputMarker = ".native-jsx-output";

/** If `outDir` lies within an input, makes sure that it holds no sources, and marks it. */
export function claimOutDir(inputs: string[], outDir: string): void {
  const enclosing = inputs.find((input) => contains(realPath(input), realPath(outDir)));
  const marker = join(outDir, outputMarker);
  if (!enclosing || existsSync(marker)) return;
  mkdirSync(outDir, { recursive: true });
  if (readdirSync(outDir).length) {
    throw new UsageError(
      `${outDir} lies within the input "${enclosing}" and may hold sources. Empty it, or choose another --out-dir.`,
    );
  }
  writeFileSync(marker, "native-jsx build writes to this folder and reads nothing from it.\n");
}

/** Makes sure that `outDir` holds no input. Gives each input file's place in it. */
export function layOut(inputs: string[], outDir: string): (file: string) => string {
  if (statSync(outDir, { throwIfNoEntry: false })?.isDirectory() === false) {
    throw new UsageError(`--out-dir ${outDir} is not a folder.`);
  }
  for (const input of inputs) {
    if (contains(realPath(outDir), realPath(input))) {
      throw new UsageError(
        `--out-dir ${outDir} holds the input "${input}", so sources could be overwritten.`,
      );
    }
  }

  // Mirroring the inputs' common folder keeps the imports between them right.
  const folders = inputs.map((input) => resolve(input, statSync(input).isDirectory() ? "" : ".."));
  let root = folders[0] as string;
  while (!folders.every((folder) => contains(root, folder))) {
    if (root === dirname(root)) throw new UsageError("The inputs have no folder in common.");
    root = dirname(root);
  }
  return (file) => join(outDir, outputName(relative(root, file)));
}

export interface Input {
  path: string;
  mode: number;
  /** Differs whenever the file has changed. */
  version: string;
}

/**
 * Tells whether a path is left out, by itself or with a folder that it is in. A glob starts at the
 * current folder or at an input, and one that is a bare name matches at any depth.
 */
export function excluder({ inputs, exclude }: FolderCommand): (path: string) => boolean {
  if (exclude.length === 0) return () => false;
  const globs = exclude.map((glob) => withSlashes(glob).replace(/(?<=.)\/$/, ""));
  const matchesPath = picomatch(
    globs.flatMap((glob) => [glob, `${glob}/**`]),
    { dot: true },
  );
  const matchesName = picomatch(
    globs.filter((glob) => !glob.includes("/")),
    { dot: true },
  );
  return (path) => {
    const within = inputs.filter((input) => contains(input, path));
    const ways = within.map((input) => withSlashes(relative(input, path)));
    const names = ways.flatMap((way) => (way || basename(path)).split("/"));
    const absolute = globs.some(isAbsolute) ? [withSlashes(resolve(path))] : [];
    return (
      [withSlashes(relative(".", path)), ...ways, ...absolute].some((way) => matchesPath(way)) ||
      names.some((name) => matchesName(name))
    );
  };
}

/** Lists the files below `roots`, following links. `visit` sees each path before it is read. */
export function listInputs(
  roots: string[],
  isExcluded: (path: string) => boolean,
  visit?: (path: string) => void,
) {
  const inputs = new Map<string, Input>();
  const errors: string[] = [];

  function walk(path: string, ancestors: string[]): void {
    if (isExcluded(path)) return;
    try {
      visit?.(path);
      const stats = statSync(path);
      if (stats.isFile()) {
        const version = `${stats.ino} ${stats.size} ${stats.ctimeMs}`;
        inputs.set(resolve(path), { path, mode: stats.mode & 0o777, version });
      } else if (stats.isDirectory()) {
        if (ancestors.length && existsSync(join(path, outputMarker))) return;
        const real = realPath(path);
        if (ancestors.includes(real)) throw new Error("This link leads to a folder that holds it.");
        for (const name of readdirSync(path).sort()) {
          if (!isIgnored(name)) walk(join(path, name), [...ancestors, real]);
        }
      } else throw new Error("This is neither a file nor a folder.");
    } catch (error) {
      errors.push(describeError(error, path));
    }
  }

  for (const root of roots) walk(normalize(root), []);
  return { inputs: [...inputs.values()], errors };
}

/** Its message says where each of its causes is. */
export class LocatedError extends Error {}

/** Syntax errors name their file already. Others, such as a full disk, get `file` in front. */
export function describeError(error: unknown, file = "native-jsx build"): string {
  const message = error instanceof Error ? error.message : String(error);
  return isPositioned(error) || error instanceof LocatedError ? message : `${file}: ${message}`;
}
