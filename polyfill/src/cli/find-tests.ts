/** Node's test runner knows neither .jsx nor .tsx, and in Node 20 takes no pattern. */
import { execFileSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { basename, join } from "node:path";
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

/** Where Node's own options end. Its help is the one list of those that take a value. */
function countOptions(args: string[]): number {
  const env = { ...process.env, NODE_OPTIONS: "" };
  const help = execFileSync(process.execPath, ["--help"], { encoding: "utf8", env });
  const lists = Array.from(help.matchAll(/^ {2}(-[\w-]+(?:, -[\w-]+)*)=/gm), ([, list]) => list);
  const takesValue = new Set(lists.flatMap((list = "") => list.split(", ")));
  let count = 0;
  for (let arg = args[0]; arg?.startsWith("-"); arg = args[count]) {
    count += takesValue.has(arg) ? 2 : 1;
  }
  return count;
}

// From Node 21 on these are patterns, and a folder such as `[id]` must stand for itself.
const literally = (path: string): string =>
  process.versions.node.startsWith("20.") ? path : path.replace(/[[*?{(]/g, "[$&]");

/** Puts the test files in the place of each folder, which is the current one if none is named. */
export function withTestFiles(args: string[]): string[] {
  const count = countOptions(args);
  const options = args.slice(0, count);
  if (!options.includes("--test")) return args;
  const places = count < args.length ? args.slice(count) : ["."];
  const files = places.flatMap((place) =>
    statSync(place, { throwIfNoEntry: false })?.isDirectory()
      ? testsBelow(place, basename(place) === "test").map(literally)
      : [place],
  );
  return [...options, ...(files.length > 0 ? files : args.slice(count))];
}
