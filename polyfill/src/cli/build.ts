import { readFileSync } from "node:fs";
import { constants } from "node:os";
import { buffer } from "node:stream/consumers";
import { Project } from "../project/project.ts";
import { kindOf } from "../text/file-kinds.ts";
import { SetupError } from "../typecheck/compiler.ts";
import { Builder, printReport } from "./build/builder.ts";
import { describeError } from "./build/inputs.ts";
import {
  type FolderCommand,
  help,
  parseCommand,
  type StdoutCommand,
  UsageError,
} from "./build/options.ts";
import { compileFile, inlineSourceMap, warner } from "./build/outputs.ts";
import { realPath } from "./build/paths.ts";
import { buildOnEachChange } from "./build/watch.ts";

/** Imports stay as they are, since no other file is renamed. */
async function buildToStdout(command: StdoutCommand): Promise<void> {
  const { filename, fromStdin, sourceMaps } = command;
  const bytes = fromStdin ? await buffer(process.stdin) : readFileSync(filename);
  const { code, map } = compileFile(bytes, filename, {
    // Nothing tells in which package the output will run.
    format: kindOf(filename)?.format,
    warn: warner(),
    language: new Project().languageOptionsFor(realPath(filename)),
  });
  const text = map && sourceMaps === "inline" ? inlineSourceMap(code, map) : code;
  await new Promise<void>((resolve, reject) => {
    // A reader such as `head` may stop early, which is no failure of ours.
    process.stdout.on("error", (error) => (error.code === "EPIPE" ? resolve() : reject(error)));
    process.stdout.write(text, (error) => error || resolve());
  });
}

async function buildFolder(command: FolderCommand): Promise<number> {
  const builder = new Builder(command);
  // Left to their default, these would end the process in the middle of a write.
  for (const signal of ["SIGINT", "SIGTERM"] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
  if (command.watch) return buildOnEachChange(builder, command);
  const report = await builder.run();
  printReport(report, command.outDir);
  return report.errors.length ? 1 : 0;
}

/** `native-jsx build`. Gives the exit code: 1 for bad files, 2 if it could not start. */
export async function build(args: string[]): Promise<number> {
  try {
    const command = parseCommand(args);
    if (command.to === "help") console.log(help);
    else if (command.to === "stdout") await buildToStdout(command);
    else return await buildFolder(command);
    return 0;
  } catch (error) {
    if (error instanceof UsageError) {
      console.error(`native-jsx build: ${error.message}\nSee native-jsx build --help.`);
      return 2;
    }
    console.error(describeError(error));
    return error instanceof SetupError ? 2 : 1;
  }
}
