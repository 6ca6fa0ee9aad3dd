import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, extname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { install } from "../../polyfill/tools/install.ts";
import { type Expectations, loadExpectations } from "./expectations.ts";
import type { Host } from "./host.ts";
import { test262Folder } from "./suite.ts";

const hostsFolder = join(test262Folder, "hosts");
const needOnlyRootPackages = ["engine262", "harness", "polyfill"];

export interface LoadedHost extends Host {
  name: string;
  expectedFile: string;
  expected: Expectations;
}

export const hostNames: string[] = readdirSync(hostsFolder)
  .filter((file) => file.endsWith(".ts"))
  .map((file) => basename(file, ".ts"))
  .sort();

/** `nameOrFile` is one of `hostNames`, or the path of a host that is kept elsewhere. */
export async function loadHost(nameOrFile: string): Promise<LoadedHost> {
  const isOurs = hostNames.includes(nameOrFile);
  const file = isOurs ? join(hostsFolder, `${nameOrFile}.ts`) : resolve(nameOrFile);
  if (!extname(file) || !existsSync(file)) {
    throw new Error(`There is no host "${nameOrFile}". Give a file, or: ${hostNames.join(", ")}.`);
  }
  if (isOurs && !needOnlyRootPackages.includes(nameOrFile)) install(hostsFolder);

  const host: Host | undefined = (await import(pathToFileURL(file).href)).default;
  if (typeof host?.run !== "function") throw new Error(`${file} must export a host as default.`);
  const name = basename(file, extname(file));
  const expectedFile = join(dirname(file), "expected", `${name}.yaml`);
  const expected = existsSync(expectedFile) ? loadExpectations(expectedFile) : new Map();
  return { ...host, name, expectedFile, expected };
}
