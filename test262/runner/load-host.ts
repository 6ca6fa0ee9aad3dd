// The hosts that `--host` names.
import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, extname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { install } from "../../polyfill/tools/install.ts";
import type { Host } from "./host.ts";
import { test262Folder } from "./suite.ts";

const hostsFolder = join(test262Folder, "hosts");
const needOnlyRootPackages = ["engine262", "harness", "polyfill", "quickjs-native"];

export interface NamedHost extends Host {
  name: string;
  /** Where its expected failures are listed. */
  expectedFile?: string;
}

/** The repository's own hosts. The installed package has none. */
export const hostNames: string[] = (existsSync(hostsFolder) ? readdirSync(hostsFolder) : [])
  .filter((file) => file.endsWith(".ts"))
  .map((file) => basename(file, ".ts"))
  .sort();

/** `nameOrFile` is one of `hostNames`, or the path of a host that is kept elsewhere. */
export async function loadHost(nameOrFile: string): Promise<NamedHost> {
  const isOurs = hostNames.includes(nameOrFile);
  const file = isOurs ? join(hostsFolder, `${nameOrFile}.ts`) : resolve(nameOrFile);
  if (!extname(file) || !existsSync(file)) {
    const names = hostNames.length > 0 ? `, or: ${hostNames.join(", ")}` : "";
    throw new Error(`There is no host "${nameOrFile}". Give a file${names}.`);
  }
  if (isOurs && !needOnlyRootPackages.includes(nameOrFile)) install(hostsFolder);

  // A host may be written in TypeScript.
  await import("native-jsx/register");
  const module = await import(pathToFileURL(file).href).catch((cause: Error) => {
    throw new Error(`Cannot load the host ${nameOrFile}: ${cause.message}`, { cause });
  });
  const host: Host | undefined = module.default;
  if (typeof host?.run !== "function") throw new Error(`${file} must export a host as default.`);
  const name = basename(file, extname(file));
  return { ...host, name, expectedFile: join(dirname(file), "expected", `${name}.yaml`) };
}
