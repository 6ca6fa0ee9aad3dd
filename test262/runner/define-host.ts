import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseInBatch, runInBatch } from "./batch.ts";
import { bundle, type Engine, runInEngine, v8 } from "./engine.ts";
import type { Host } from "./host.ts";
import { type Compiler, compileEach, type Source } from "./in-engine/protocol.ts";
import { test262Folder } from "./suite.ts";

export { compileEach };

/** The version of a package that is installed in test262/hosts. */
export function versionOf(name: string): string {
  const path = join(test262Folder, "hosts/node_modules", name, "package.json");
  return JSON.parse(readFileSync(path, "utf8")).version;
}

/** A compiler, whose output runs on V8. */
export function compilerHost(
  title: string,
  version: string,
  compile: Compiler,
  options?: unknown,
): Host {
  return { title, kind: "compiler", version, options, run: runInBatch(compile, v8) };
}

/** A parser, which is judged only by what it accepts and rejects. */
export function parserHost(
  title: string,
  version: string,
  parse: Compiler,
  options?: unknown,
): Host {
  return { title, kind: "parser", version, options, run: parseInBatch(parse) };
}

/** For `parserHost`, from a function that throws a SyntaxError to reject its source. */
export function parseEach(parse: (source: Source) => unknown): Compiler {
  return compileEach(async (source) => {
    await parse(source);
    return "";
  });
}

/** An engine without JSX, which runs the polyfill's transform and then its output. */
export function polyfilledHost(title: string, version: string, engine: Engine): Host {
  const compile: Compiler = async (sources) => {
    const scripts = [await bundle("transform.ts", "sources", sources)];
    const [outcome] = await runInEngine(engine, [{ scripts, async: true }]);
    if (outcome?.printed[0]) return JSON.parse(outcome.printed[0]);
    throw new Error(`The transform does not run in this engine: ${outcome?.error?.message}`);
  };
  const options = "transform(), with classicScript for a script";
  return { title, kind: "polyfill", version, options, run: runInBatch(compile, engine) };
}
