// Runs the suite on the native engine, and fails if it leaves a way through JSX's code untaken.
import { readFileSync } from "node:fs";
import { relative } from "node:path";
import type { Plugin } from "esbuild";
import { loadEngine } from "../engine/build.ts";
import { exitWithError } from "../runner/command.ts";
import { runNative } from "../runner/run-native.ts";
import { loadTests } from "../runner/suite.ts";
import { instrument, type Probe, recorder } from "./instrument.ts";

async function main(filters: string[]): Promise<void> {
  const tests = loadTests(filters);
  const probes: Probe[] = [];
  const withProbes: Plugin = {
    name: "probes",
    setup({ onLoad }) {
      // completions.ts is the notation that the steps are written in, and none of them.
      onLoad({ filter: /[\\/]engine[\\/]jsx[\\/][\w-]+\.ts$/ }, ({ path }) => {
        if (path.endsWith("completions.ts")) return undefined;
        const contents = instrument(relative(".", path), readFileSync(path, "utf8"), probes);
        return { contents, loader: "ts" };
      });
    },
  };
  const run = runNative(await loadEngine(withProbes));
  const countMissing = (): number => probes.reduce((sum, { missing }) => sum + missing.size, 0);
  const total = countMissing();
  if (total === 0) throw new Error("Found no code of JSX to measure.");

  const record = (id: number, way: string): unknown => probes[id]?.missing.delete(way);
  Object.assign(globalThis, { [recorder]: record });
  const failed = (await run(tests)).find(({ failure }) => failure !== undefined);
  if (failed) throw new Error(`${failed.path} fails, so it covers nothing: ${failed.failure}`);

  probes.sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line);
  for (const { file, line, text, missing } of probes) {
    if (missing.size > 0)
      console.log(`${file}:${line}: never ${[...missing].join(" or ")}: ${text}`);
  }
  console.log(`The tests take ${total - countMissing()} of ${total} ways through JSX's code.`);
  if (countMissing() > 0) process.exitCode = 1;
}

await main(process.argv.slice(2)).catch(exitWithError);
