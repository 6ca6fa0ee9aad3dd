/** `build --watch`. */
import { existsSync, type FSWatcher, lstatSync, statSync, watch } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { Project } from "../../project/project.ts";
import { type Builder, printReport, type Report } from "./builder.ts";
import { describeError } from "./inputs.ts";
import { type FolderCommand, UsageError } from "./options.ts";
import { isIgnored, realPath } from "./paths.ts";

/** Long enough for an editor to finish saving, or for a burst of changes to pass. */
const settlingMilliseconds = 50;

/**
 * An output also depends on files that are not there yet, on installed packages and on whatever an
 * alias leads to. No watch covers all that, so the builder looks anyway when it has waited this
 * long, or as much longer as keeps its share of a core to `idleShare`.
 */
const leastPatienceMilliseconds = 1000;
const idleShare = 0.03;

/**
 * Waits for one change. It watches folders, not files, since editors save by replacing a file,
 * and each folder on its own, since a recursive watch follows no links and enters node_modules.
 */
class Watcher {
  readonly #watchers: FSWatcher[] = [];
  #notify = (): void => {};
  readonly #changed = new Promise<void>((notify) => {
    this.#notify = notify;
  });

  constructor(roots: string[]) {
    for (const root of roots) this.#watchEntry(resolve(root));
  }

  /** Watches what the parent folder's watch does not cover: a folder's content, a link's target. */
  add(path: string): void {
    if (statSync(path).isDirectory()) this.#watch(path, (name) => !isIgnored(name));
    else if (lstatSync(path).isSymbolicLink()) this.#watchEntry(realPath(path));
  }

  async nextChange(patience: number): Promise<void> {
    const timer = globalThis.setTimeout(this.#notify, patience);
    await this.#changed;
    clearTimeout(timer);
    await setTimeout(settlingMilliseconds);
    for (const watcher of this.#watchers) watcher.close();
  }

  /** Notices `path` being replaced, removed or created again. */
  #watchEntry(path: string): void {
    const parent = dirname(path);
    if (existsSync(parent)) this.#watch(parent, (name) => name === relative(parent, path));
    else this.#watchEntry(parent);
  }

  #watch(folder: string, matters: (name: string) => boolean): void {
    try {
      const watcher = watch(folder, (_, name) => {
        if (name === null || matters(name)) this.#notify();
      });
      this.#watchers.push(watcher.on("error", this.#notify));
    } catch {
      // The folder has just gone, or the system allows no more watches. The builder looks anyway.
    }
  }
}

/** Gives the report of a run, or says what kept it from running. The next change may mend that. */
async function tryToRun(builder: Builder, watcher: Watcher): Promise<Report | string> {
  try {
    return await builder.run((path) => watcher.add(path));
  } catch (error) {
    if (error instanceof UsageError) throw error;
    return describeError(error);
  }
}

export async function buildOnEachChange(
  builder: Builder,
  { inputs, outDir }: FolderCommand,
): Promise<never> {
  let lastErrors: string | undefined;
  let lastCost = 0;
  while (true) {
    const project = new Project();
    const configs = inputs.flatMap((input) => project.configFilesFor(resolve(input, "file")));
    const watcher = new Watcher([...inputs, ...configs]);
    const start = process.cpuUsage();
    const result = await tryToRun(builder, watcher);
    const { user, system } = process.cpuUsage(start);

    const hasWritten = typeof result !== "string" && result.built + result.removed > 0;
    const errors = typeof result === "string" ? result : result.errors.join();
    if (hasWritten || errors !== lastErrors) {
      if (typeof result === "string") console.error(result);
      else printReport(result, outDir);
    }
    if (lastErrors === undefined) console.error("Watching for changes.");
    lastErrors = errors;
    // One look may be slow by chance, as when TypeScript had to run and gave the same declarations.
    const cost = hasWritten ? 0 : (user + system) / 1000;
    const patience = Math.max(leastPatienceMilliseconds, Math.min(cost, lastCost) / idleShare);
    lastCost = cost;
    await watcher.nextChange(patience);
  }
}
