import { existsSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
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
