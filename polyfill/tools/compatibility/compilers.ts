/** The compilers that the polyfill is compared with. */
import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, extname, join } from "node:path";
import { promisify } from "node:util";
import { withFolder } from "../../../test262/runner/files.ts";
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

export function babel(): Compiler {
  // Babel 8's other packages need Node 22.
  const Babel: { version: string; transform(source: string, options: object): { code: string } } =
    require("@babel/standalone");
  const jsx = [
    "transform-react-jsx",
    { runtime: "classic", pragma: factory, pragmaFrag: fragment, throwIfNamespace: false },
  ];
  function compile({ name: filename, source }: SourceFile): string {
    const presets = filename.endsWith(".tsx") ? ["typescript"] : [];
    return Babel.transform(source, { filename, presets, plugins: [jsx], comments: false }).code;
  }
  return {
    name: `Babel ${Babel.version}`,
    compile: async (files) => files.map((file) => attempt(() => compile(file))),
  };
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
