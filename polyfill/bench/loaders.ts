import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { hasSoundSyncHooks } from "../src/loaders/node/node-releases.ts";
import type { Program } from "./programs.ts";
import type { Workspace } from "./workspace.ts";

export type Loader =
  "native-jsx" | "other build" | "tsx" | "@oxc-node/core" | "empty hook" | "no loader";

const workerURL = (workspace: Workspace, name: string): string =>
  pathToFileURL(join(workspace.folder, "workers", `${name}.js`)).href;

/** Ours, another build of ours if one was given, and `peers`. */
export const loadersWith = ({ settings }: Workspace, ...peers: Loader[]): Loader[] => [
  "native-jsx",
  ...(settings.against ? (["other build"] as const) : []),
  ...peers,
];

/** Empties the project's cache, and gives an environment in which the user's start empty. */
export function emptyCaches(workspace: Workspace): Record<string, string> {
  rmSync(join(workspace.folder, "node_modules/.cache"), { recursive: true, force: true });
  const caches = join(workspace.folder, "caches");
  mkdirSync(caches, { recursive: true });
  const folder = mkdtempSync(join(caches, "run-"));
  const variables = ["TMPDIR", "TEMP", "HOME", "XDG_CACHE_HOME", "LOCALAPPDATA"];
  return Object.fromEntries(variables.map((name) => [name, folder]));
}

export function runProgram(
  workspace: Workspace,
  { folder, entry }: Program,
  loader: Loader,
  caches: Record<string, string>,
  flags: string[] = [],
): string {
  // The empty hook is installed in the way that ours is on this Node.
  const method = hasSoundSyncHooks(workspace.version) ? "registerHooks" : "register";
  const loaderFlags = {
    "native-jsx": ["--import", "native-jsx/register"],
    "other build": [
      "--import",
      pathToFileURL(join(workspace.settings.against ?? "", "polyfill/dist/register.js")).href,
    ],
    "@oxc-node/core": ["--import", "@oxc-node/core/register"],
    tsx: ["--import", "tsx"],
    "empty hook": ["--import", `${workerURL(workspace, "empty-hook")}?${method}`],
    "no loader": [],
  }[loader];
  return workspace.node([...flags, ...loaderFlags, entry], caches, folder);
}

/** Runs a program and gives what its process used. That leaves out tsx's esbuild process. */
export function usageOf(
  workspace: Workspace,
  program: Program,
  loader: Loader,
  caches: Record<string, string>,
): { result: string; cpuMilliseconds: number; peakMegabytes: number } {
  const flags = ["--import", workerURL(workspace, "print-usage")];
  const [result = "", cpu, peak] = runProgram(workspace, program, loader, caches, flags).split(
    "\n",
  );
  return { result, cpuMilliseconds: Number(cpu), peakMegabytes: Number(peak) };
}
