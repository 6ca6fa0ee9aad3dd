/** `build --watch`. */
import { existsSync, type FSWatcher, lstatSync, statSync, watch } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { configsAbove } from "../../project/files.ts";
import { type Builder, printReport } from "./builder.ts";
import type { FolderCommand } from "./options.ts";
import { isIgnored, realPath } from "./paths.ts";

/** Long enough for an editor to finish saving, or for a burst of changes to pass. */
const settlingMilliseconds = 50;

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

  async nextChange(): Promise<void> {
    await this.#changed;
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
    const watcher = watch(folder, (_, name) => {
      if (name === null || matters(name)) this.#notify();
    });
    this.#watchers.push(watcher.on("error", this.#notify));
  }
}

export async function buildOnEachChange(
  builder: Builder,
  { inputs, outDir }: FolderCommand,
): Promise<never> {
  let previous: string | undefined;
  while (true) {
    const watcher = new Watcher([
      ...inputs,
      ...inputs.flatMap((path) => configsAbove(resolve(path))),
    ]);
    const report = await builder.run((path) => watcher.add(path));
    const errors = report.errors.join();
    if (report.built || report.removed || errors !== previous) printReport(report, outDir);
    if (previous === undefined) console.error("Watching for changes.");
    previous = errors;
    await watcher.nextChange();
  }
}
