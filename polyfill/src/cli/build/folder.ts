import { constants } from "node:os";
import { resolve } from "node:path";
import { configsAbove } from "../../project/files.ts";
import { Builder, type Report } from "./builder.ts";
import type { FolderCommand } from "./options.ts";
import { Watcher } from "./watcher.ts";

const files = (count: number): string => `${count} ${count === 1 ? "file" : "files"}`;

function print({ built, removed, problems }: Report, outDir: string): void {
  for (const problem of problems) console.error(`${problem}\n`);
  const parts = [`Built ${files(built)} into ${outDir}`];
  if (removed) parts.push(`removed the output of ${files(removed)}`);
  if (problems.length) parts.push(`${files(problems.length)} failed`);
  console.error(`${parts.join("; ")}.`);
}

async function watch(builder: Builder, { inputs, outDir }: FolderCommand): Promise<never> {
  let previous: string | undefined;
  while (true) {
    const watcher = new Watcher([
      ...inputs,
      ...inputs.flatMap((path) => configsAbove(resolve(path))),
    ]);
    const report = await builder.run((path) => watcher.add(path));
    const problems = report.problems.join();
    if (report.built || report.removed || problems !== previous) print(report, outDir);
    if (previous === undefined) console.error("Watching for changes.");
    previous = problems;
    await watcher.nextChange();
  }
}

export async function buildFolder(command: FolderCommand): Promise<number> {
  const builder = new Builder(command);
  // Left to their default, these would end the process in the middle of a write.
  for (const signal of ["SIGINT", "SIGTERM"] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
  if (command.watch) return watch(builder, command);
  const report = await builder.run();
  print(report, command.outDir);
  return report.problems.length ? 1 : 0;
}
