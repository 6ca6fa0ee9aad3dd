import { spawnSync } from "node:child_process";
import { existsSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The releases that tests run on. Each is in conda-forge. */
const releases: Record<string, string> = {
  node20: "20.20.2",
  "node22-early": "22.13.0",
  node22: "22.22.3",
  "node24.10": "24.10.0",
  "node24.11.1": "24.11.1",
  node24: "24.16.0",
  "node26.1": "26.1.0",
  "node26.2": "26.2.0",
  node26: "26.10.0",
};

const home = fileURLToPath(new URL("../../build/node", import.meta.url));

/** The program of one of the releases above, installed into `build/node` on first use. */
export function nodeOf(name: string): string {
  const version = releases[name];
  if (!version) throw new Error(`No release of Node is called ${name}.`);
  const prefix = join(home, version);
  if (!existsSync(prefix)) install(version, prefix);
  return join(prefix, "bin", "node");
}

function install(version: string, prefix: string): void {
  // Tests run side by side, and none may meet half an installation.
  const draft = `${prefix}.${process.pid}`;
  const channel = ["--override-channels", "--channel", "conda-forge"];
  const create = ["create", "--quiet", "--yes", "--prefix", draft, ...channel, `nodejs=${version}`];
  const { status, error, stderr } = spawnSync("micromamba", create, { encoding: "utf8" });
  if (status !== 0) {
    throw new Error(`micromamba could not install Node ${version}: ${error?.message ?? stderr}`);
  }
  if (existsSync(prefix)) rmSync(draft, { recursive: true });
  else renameSync(draft, prefix);
}
