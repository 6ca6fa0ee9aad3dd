import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { createProject, repository, run } from "../support/project.js";

export const latest = join(repository, "node_modules/typescript");

export function tsconfig(compilerOptions = {}, rest = {}) {
  return JSON.stringify({
    compilerOptions: {
      strict: true,
      target: "es2022",
      lib: ["es2022"],
      module: "nodenext",
      types: [],
      jsx: "preserve",
      jsxImportSource: "native-jsx",
      skipDefaultLibCheck: true,
      ...compilerOptions,
    },
    ...rest,
  });
}

/** A project in which the TypeScript in the folder `compiler` is installed. */
export function typedProject(files, compiler = latest, packages = []) {
  const defaults = { "package.json": '{ "type": "module" }', "tsconfig.json": tsconfig() };
  const directory = createProject({ ...defaults, ...files }, packages);
  symlinkSync(compiler, join(directory, "node_modules/typescript"), "junction");
  return directory;
}

export function check(cwd, ...args) {
  const main = join(repository, "polyfill/dist/cli/main.js");
  return run(process.execPath, [main, "check", ...args], { cwd });
}

export function build(cwd, ...args) {
  const main = join(repository, "polyfill/dist/cli/main.js");
  return run(process.execPath, [main, "build", ...args], { cwd });
}

export function tsc(cwd, { emits = false } = {}) {
  const main = join(cwd, "node_modules/typescript/bin/tsc");
  return run(process.execPath, [main, "--noEmit", `${!emits}`, "--pretty", "false"], { cwd });
}

/** `file:line:column` of each error in the output of `check` or `tsc`. */
export function places({ stdout }) {
  const errors = stdout.matchAll(/^(?:(.+)\((\d+),(\d+)\): )?error.*/gm);
  return [...errors].map(([text, file, line, column]) =>
    file ? `${file}:${line}:${column}` : text,
  );
}

/** `file:line:column` of each place that a `^` in a comment on the next line points at. */
export function markedPlaces(files) {
  return Object.keys(files)
    .sort()
    .flatMap((name) =>
      files[name].split("\n").flatMap((text, line) => {
        const carets = /^\s*\{?\/[/*][ ^]*(?:\*\/\}?)?$/.test(text)
          ? [...text.matchAll(/\^/g)]
          : [];
        return carets.map(({ index }) => `${name}:${line}:${index + 1}`);
      }),
    );
}

/** Without columns, and each line once. */
export function lines(list) {
  return [...new Set(list.map((place) => place.replace(/:\d+$/, "")))];
}
