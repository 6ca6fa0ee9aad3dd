import { sep } from "node:path";

/** What the checker needs of TypeScript, whichever version the project has. */
export interface Compiler {
  readConfig(tsconfig: string): Config;
  close(): void;
}

export interface Config {
  fileNames: readonly string[];
  /** The configuration files, or their folders, of the referenced projects. */
  references: readonly { path: string }[];
  options: JsxOptions;
  errors: Diagnostic[];
  createProgram(fileNames: string[], read: ReadSource, overrides?: object): Program;
}

export interface JsxOptions {
  jsx?: number | undefined;
  jsxImportSource?: string | undefined;
  types?: readonly string[] | undefined;
}

/** The text to check in place of a file's own, if any. */
export type ReadSource = (fileName: string) => string | undefined;

export interface Program {
  /** The diagnostics of each stage. Like `tsc`, the checker stops after the first that has any. */
  syntax(): Diagnostic[];
  setup(): Diagnostic[];
  types(): Diagnostic[];
  /** The text of a file's `.d.ts`, and what is wrong with it. */
  declare(fileName: string): { text: string | undefined; errors: Diagnostic[] };
}

/** TypeScript writes paths with forward slashes on Windows too, and some of it needs them so. */
export const typeScriptPath = (path: string): string => path.replaceAll(sep, "/");

export interface Diagnostic {
  fileName?: string | undefined;
  /** From 0, in the text that TypeScript read; the column in UTF-16 code units. */
  position?: { line: number; character: number } | undefined;
  /** TypeScript's number for it. The polyfill's own syntax errors have none. */
  code?: number | undefined;
  message: string;
}

/** The checker cannot run. The message says what to do about it. */
export class SetupError extends Error {}
