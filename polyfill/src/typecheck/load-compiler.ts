/** Finds the TypeScript and the copy of native-jsx that a project has installed. */
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Compiler, SetupError, typeScriptPath } from "./compiler.ts";
import { typeScript5And6 } from "./typescript-5-and-6.ts";
import { typeScript7 } from "./typescript-7.ts";

const advice = "It needs 5.5 to 6.x, or 7.1 or a later 7.x: npm install --save-dev typescript";

export interface Installation {
  version: string;
  /** Version 7 is a native program. Those before it are JavaScript. */
  isVersion7: boolean;
  require: NodeJS.Require;
}

export function checkVersion(version: string): void {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  // 7.0 has no stable API. Before 5.5, a component that renders itself would lose its type.
  if ((major === 7 && minor >= 1) || major === 6 || (major === 5 && minor >= 5)) return;
  throw new SetupError(`TypeScript ${version} is not supported. ${advice}`);
}

/** The TypeScript that is installed for a folder, if it is one that is supported. */
export function findTypeScript(folder: string): Installation {
  const require = createRequire(join(folder, "package.json"));
  let version: string;
  try {
    version = require("typescript/package.json").version;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "MODULE_NOT_FOUND") throw error;
    throw new SetupError(`TypeScript is not installed for ${folder}. ${advice}`);
  }
  checkVersion(version);
  return { version, isVersion7: version.startsWith("7."), require };
}

export function loadCompiler(tsconfig: string): Compiler {
  const { isVersion7, require } = findTypeScript(dirname(tsconfig));
  return isVersion7
    ? typeScript7(require("typescript/sync"), require("typescript/fs"))
    : typeScript5And6(require("typescript"));
}

/** The main file of the copy of native-jsx that `file` imports. */
export function installedEntry(file: string): string | undefined {
  try {
    return createRequire(file).resolve("native-jsx");
  } catch {
    return undefined;
  }
}

/** The helpers of the copy that `file` imports, since each copy's `jsx` symbol is its own type. */
export function helpersFile(file: string): string {
  const entry = installedEntry(file) ?? fileURLToPath(new URL("../index.js", import.meta.url));
  return typeScriptPath(join(dirname(entry), "typecheck", "helpers.d.ts"));
}
