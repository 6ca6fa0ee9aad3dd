/** Node's test runner knows neither .jsx nor .tsx, and in Node 20 takes no pattern. */
import { readdirSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { isCode, isIgnored } from "./build/paths.ts";

/** By the names that Node itself looks for. */
function testsBelow(folder: string, isAllTests: boolean): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const { name } = entry;
    const path = join(folder, name);
    if (isIgnored(name)) return [];
    if (entry.isDirectory()) return testsBelow(path, isAllTests || name === "test");
    const isNamedTest = /^test(?:-.+)?\.\w+$|[._-]test\.\w+$/.test(name);
    return isCode(name) && (isAllTests || isNamedTest) ? [path] : [];
  });
}

// From Node 21 on these are patterns, and a folder such as `[id]` must stand for itself.
const literally = (path: string): string =>
  process.versions.node.startsWith("20.") ? path : path.replace(/[[*?{(]/g, "[$&]");

/** Puts the test files in the place of each folder, which is the current one if none is named. */
export function findTests(places: string[]): string[] {
  const files = (places.length > 0 ? places : ["."]).flatMap((place) =>
    statSync(place, { throwIfNoEntry: false })?.isDirectory()
      ? testsBelow(place, basename(place) === "test").map(literally)
      : [place],
  );
  return files.length > 0 ? files : places;
}

/** Windows allows 32,767 characters for a whole command line, the least of any system. */
const longestList = 24_000;

/** What follows Node's options. A list that is too long is made again inside Node's test runner. */
export function testArguments(places: string[], files: string[]): string[] {
  if (files.join('" "').length <= longestList) return ["--", ...files];
  const preload = fileURLToPath(new URL("find-tests-preload.cjs", import.meta.url));
  return ["--require", preload, "--", ...places];
}

/** Node watches only the files that it was given. The result gives the list whenever that is new. */
export function changesTo(files: string[], places: string[]): () => string[] | undefined {
  let known = files;
  return () => {
    try {
      const found = findTests(places);
      if (isDeepStrictEqual(found, known)) return undefined;
      known = found;
      return found;
    } catch (error) {
      // A folder went away while it was read. The next look sees the outcome.
      if (["ENOENT", "ENOTDIR"].includes((error as { code: string }).code)) return undefined;
      throw error;
    }
  };
}
