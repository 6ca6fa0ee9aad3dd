import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { build } from "esbuild";
import { type Files, withFolder } from "./files.ts";
import type { Outcome, Program } from "./in-engine/protocol.ts";
import { test262Folder } from "./suite.ts";

export interface Engine {
  /** The file of in-engine/ that makes realms for this engine. */
  entry: string;
  /** Runs `script`, which may import `modules`, and resolves to the result that it hands over. */
  evaluate(script: string, modules: Files): Promise<string>;
}

/** A script made of a file of in-engine/, with the `input` that it expects under `name`. */
export async function bundle(entry: string, name: string, input: unknown): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [join(test262Folder, "runner/in-engine", entry)],
    bundle: true,
    external: ["node:*"],
    // Only the transform of TypeScript reads it.
    logOverride: { "empty-import-meta": "silent" },
    write: false,
  });
  return `const ${name} = ${JSON.stringify(input)};\n${outputFiles[0]?.text}`;
}

export async function runInEngine(
  engine: Engine,
  programs: Program[],
  modules: Files = {},
): Promise<Outcome[]> {
  const result = await engine.evaluate(await bundle(engine.entry, "programs", programs), modules);
  try {
    return JSON.parse(result);
  } catch (cause) {
    throw new Error(`The engine stopped before it had a result. ${result}`.trim(), { cause });
  }
}

/** An engine that is a command: it takes a script's file, and prints the result. */
export function shellEngine(entry: string, command: string, args: string[] = []): Engine {
  return {
    entry,
    evaluate: (script, modules) =>
      withFolder(
        { ...modules, "package.json": '{ "type": "module" }', "job.cjs": script },
        async (cwd) => {
          const options = { cwd, maxBuffer: 2 ** 28, timeout: 300_000 };
          const { stdout, stderr } = await promisify(execFile)(
            command,
            [...args, "job.cjs"],
            options,
          );
          return stdout || stderr;
        },
      ),
  };
}

export const v8 = shellEngine("v8.ts", process.execPath, ["--experimental-vm-modules"]);
