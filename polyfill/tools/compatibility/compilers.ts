/** The compilers that the polyfill is compared with. */
import { execFile } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, extname, join } from "node:path";
import { promisify } from "node:util";
import { Worker } from "node:worker_threads";
import { parseSync } from "oxc-parser";
import { withFolder } from "../../../test262/runner/files.ts";
import { splice } from "../../src/text/splicer.ts";
import { factory, fragment } from "./elements.ts";

export interface SourceFile {
  name: string;
  source: string;
}

/** The code for a file, or why there is none. */
export type Output = string | Error;

export interface Compiler {
  name: string;
  compile(files: SourceFile[]): Promise<Output[]>;
}

const require = createRequire(import.meta.url);

export function attempt(compile: () => string): Output {
  try {
    return compile();
  } catch (error) {
    if (error instanceof SyntaxError) return error;
    throw error;
  }
}

/** A comment such as `@jsx h` would have a compiler call something else than `factory`. */
export function withoutPragmas({ name, source }: SourceFile): SourceFile {
  const comments = source.includes("@jsx") ? parseSync(name, source).comments : [];
  const edits = comments.map(({ start, end }) => ({
    start,
    end,
    text: source.slice(start, end).replaceAll("@", " "),
  }));
  return { name, source: splice({ code: source }, edits).code };
}

/** Babel takes longer than all the rest, so it gets a thread of its own. */
export function babel(): Compiler {
  async function compile(files: SourceFile[]): Promise<Output[]> {
    const worker = new Worker(new URL("babel-worker.ts", import.meta.url), { workerData: files });
    const [outputs] = await once(worker, "message");
    return outputs;
  }
  return { name: `Babel ${require("@babel/standalone/package.json").version}`, compile };
}

export function typeScript(): Compiler {
  const manifest = require.resolve("typescript/package.json");
  const compilerOptions = {
    jsx: "react",
    jsxFactory: factory,
    jsxFragmentFactory: fragment,
    target: "esnext",
    module: "esnext",
    allowJs: true,
    noCheck: true,
    noResolve: true,
    types: [],
    outDir: "out",
  };
  function compile(files: SourceFile[]): Promise<Output[]> {
    const names = files.map(({ name }, index) => index + extname(name));
    const project = Object.fromEntries(files.map(({ source }, index) => [names[index], source]));
    project["tsconfig.json"] = JSON.stringify({ compilerOptions, files: names });
    return withFolder(project, async (cwd) => {
      const tsc = [join(dirname(manifest), "bin/tsc"), "--pretty", "false"];
      // It exits with an error if any file has one, and still writes them all.
      const { stdout } = await promisify(execFile)(process.execPath, tsc, { cwd }).catch(
        (failure: { stdout: string }) => failure,
      );
      const errors = stdout.split("\n");
      return names.map((name, index) => {
        const error = errors.find((line) => line.startsWith(`${name}(`));
        if (error) return new SyntaxError(error.slice(name.length));
        return readFileSync(join(cwd, `out/${index}.js`), "utf8");
      });
    });
  }
  return { name: `TypeScript ${require(manifest).version}`, compile };
}
