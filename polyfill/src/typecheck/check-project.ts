import { once } from "node:events";
import { existsSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { Worker } from "node:worker_threads";
import { type Compiler, type Config, type Diagnostic, SetupError } from "./compiler.ts";
import { helpersFile, loadCompiler } from "./load-compiler.ts";
import { TypedSources } from "./typed-sources.ts";

/** As for `tsc -p`, a folder stands for the tsconfig.json in it. */
function configFile(path: string): string {
  const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory();
  const file = isFolder ? join(path, "tsconfig.json") : path;
  if (!existsSync(file)) throw new SetupError(`There is no ${file}.`);
  return file;
}

function diagnose(config: Config, tsconfig: string, sources: TypedSources): Diagnostic[] {
  const program = config.createProgram([...config.fileNames, helpersFile(tsconfig)], (fileName) =>
    sources.read(fileName, config.options),
  );
  const { syntaxErrors } = sources;
  let found = program.syntax().filter(({ fileName = "" }) => !syntaxErrors.has(fileName));
  found.push(...syntaxErrors.values());
  if (found.length === 0) found = program.setup();
  if (found.length === 0) found = program.types();
  return found.flatMap((diagnostic) => sources.translate(diagnostic));
}

/** Like `tsc --build`, takes in referenced projects, each before those that need it. */
function diagnoseAll(compiler: Compiler, root: string): Diagnostic[] {
  const sources = new TypedSources();
  const visited = new Set<string>();
  const visit = (tsconfig: string): Diagnostic[] => {
    if (visited.has(tsconfig)) return [];
    visited.add(tsconfig);
    const config = compiler.readConfig(tsconfig);
    return [
      ...config.errors,
      ...config.references.flatMap(({ path }) => visit(configFile(resolve(path)))),
      ...(config.fileNames.length > 0 ? diagnose(config, tsconfig, sources) : []),
    ];
  };
  return visit(root);
}

/** Checks the project at an absolute path with its own TypeScript, and writes nothing. */
export function checkProject(path: string): Diagnostic[] {
  const tsconfig = configFile(path);
  const compiler = loadCompiler(tsconfig);
  try {
    return diagnoseAll(compiler, tsconfig);
  } finally {
    compiler.close();
  }
}

/** Enough for the deepest nesting that the parser allows. */
const stackSizeMb = 256;

const isOverflow = (error: unknown): boolean =>
  error instanceof RangeError && error.message.includes("call stack");

/**
 * TypeScript 5 and 6 recurse on Node's stack, which holds about a hundred levels of desugared JSX.
 * Only a thread can be given a larger one, so a project that overflows is checked again in one.
 */
export async function checkAtAnyDepth(path: string): Promise<Diagnostic[]> {
  try {
    return checkProject(path);
  } catch (error) {
    if (!isOverflow(error)) throw error;
  }
  const worker = new Worker(new URL("./check-thread.js", import.meta.url), {
    workerData: path,
    resourceLimits: { stackSizeMb },
  });
  const [result] = (await once(worker, "message")) as [Diagnostic[] | string];
  if (typeof result === "string") throw new SetupError(result);
  return result;
}
