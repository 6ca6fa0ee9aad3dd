import { readdirSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { join, posix, resolve, sep } from "node:path";
import { parse } from "yaml";

// This code also runs from a bundle in polyfill/dist.
const manifest = createRequire(import.meta.url).resolve("native-jsx/package.json");
export const test262Folder = join(manifest, "../test262");
export const harnessFolder = join(test262Folder, "harness");
const suiteFolder = join(test262Folder, "test/language/expressions/jsx");
const annexBFolder = join(test262Folder, "test/annexB/language/expressions/jsx");
const annexBPrefix = "annexB/";

export interface Frontmatter {
  esid: string;
  description: string;
  info?: string;
  features: string[];
  flags: string[];
  includes: string[];
  negative?: { phase: string; type: string };
}

export interface Test extends Frontmatter {
  /** From the suite's folder, with forward slashes. Annex B's folder counts as `annexB/` in it. */
  path: string;
  source: string;
  /** The source of each module that the test imports, directly or not, by path. */
  fixtures: Record<string, string>;
}

export function fileOf(path: string): string {
  if (!path.startsWith(annexBPrefix)) return join(suiteFolder, path);
  return join(annexBFolder, path.slice(annexBPrefix.length));
}

/** The paths of all tests and fixtures. */
export function listFiles(): string[] {
  const list = (prefix: string): string[] =>
    readdirSync(fileOf(prefix), { recursive: true, encoding: "utf8" })
      .map((path) => prefix + path.replaceAll(sep, "/"))
      .filter((path) => statSync(fileOf(path)).isFile());
  return [...list(""), ...list(annexBPrefix)].sort();
}

const read = (path: string): string => readFileSync(fileOf(path), "utf8");

function readFixtures(path: string, source: string, found: Test["fixtures"]): Test["fixtures"] {
  for (const [specifier] of source.matchAll(/(?<=["'])\.\/[\w-]+_FIXTURE\.js(?=["'])/g)) {
    const fixture = posix.join(posix.dirname(path), specifier);
    if (fixture in found) continue;
    found[fixture] = read(fixture);
    readFixtures(fixture, found[fixture], found);
  }
  return found;
}

export function parseTest(path: string, source: string): Test {
  try {
    const yaml = /\/\*---([\s\S]*?)---\*\//.exec(source)?.[1];
    if (yaml === undefined) throw new Error("it has no /*--- frontmatter ---*/");
    const frontmatter: Frontmatter = { features: [], flags: [], includes: [], ...parse(yaml) };
    return { ...frontmatter, path, source, fixtures: readFixtures(path, source, {}) };
  } catch (cause) {
    throw new Error(`Cannot read the test ${path}: ${(cause as Error).message}`, { cause });
  }
}

/** The tests whose path holds one of `filters`, or all. A filter may also be a file or folder. */
export function loadTests(filters: string[] = []): Test[] {
  const paths = listFiles().filter((path) => path.endsWith(".js") && !path.includes("_FIXTURE"));
  const selected = new Set<string>(filters.length === 0 ? paths : []);
  for (const filter of filters) {
    const onDisk = resolve(filter) + sep;
    const matches = paths.filter(
      (path) =>
        path.includes(filter.replaceAll(sep, "/")) || (fileOf(path) + sep).startsWith(onDisk),
    );
    if (matches.length === 0) throw new Error(`No test's path holds "${filter}".`);
    for (const path of matches) selected.add(path);
  }
  return [...selected].map((path) => parseTest(path, read(path)));
}
