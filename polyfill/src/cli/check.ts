import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { SetupError } from "../typecheck/compiler.ts";
import { atAnyDepth } from "../typecheck/deep-stack.ts";
import { report } from "../typecheck/messages.ts";

const help = `Usage: native-jsx check [-p tsconfig.json]

Type-checks a project with its own TypeScript, giving each JSX expression its exact type.
Nothing is written.

Options:
  -p, --project <path>   A configuration file or its folder (default: the nearest tsconfig.json)
  -h, --help             Show this text

Exit code: 0 on success, 1 if there are errors, 2 if the check could not run.`;

function parseOptions(args: string[]): { project?: string; help?: boolean } {
  try {
    return parseArgs({
      args,
      options: { project: { type: "string", short: "p" }, help: { type: "boolean", short: "h" } },
    }).values;
  } catch (error) {
    throw new SetupError(`${(error as Error).message}\n\n${help}`);
  }
}

function nearestConfig(folder: string): string {
  const file = join(folder, "tsconfig.json");
  if (existsSync(file)) return file;
  if (dirname(folder) !== folder) return nearestConfig(dirname(folder));
  throw new SetupError("There is no tsconfig.json in this folder or above it. Name one with -p.");
}

/** `native-jsx check`. Returns the exit code. */
export async function check(args: string[]): Promise<number> {
  try {
    const options = parseOptions(args);
    if (options.help) {
      console.log(help);
      return 0;
    }
    const project = resolve(options.project ?? nearestConfig(process.cwd()));
    const errors = report(await atAnyDepth("checkProject", project));
    if (errors.length === 0) return 0;
    console.log(errors.join("\n"));
    return 1;
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    console.error(`native-jsx check: ${error.message}`);
    return 2;
  }
}
