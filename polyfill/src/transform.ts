import type { Program } from "acorn";
import { compile, defaultFilename } from "./compile/compile.ts";
import { checkClassicScript } from "./syntax/classic-script.ts";
import type { SourceType } from "./syntax/nodes.ts";
import { parseProgram } from "./syntax/scan.ts";
import { isTypeScript } from "./text/file-kinds.ts";
import type { SourceMap } from "./text/source-map.ts";

export { acornPlugin } from "./syntax/reference/grammar.ts";
export type { PositionedSyntaxError } from "./text/errors.ts";
export type { SourceMap, SourceType };

export interface ParseOptions {
  /** Named in errors and in the source map. If it ends in `.tsx`, the source is TSX. */
  filename?: string;
  /** `"module"` unless given, or `"script"` with `classicScript`. */
  sourceType?: SourceType;
  /**
   * Says that the source is a script and no eval code, as for `<script src>`. No statement outside
   * functions and classes may then begin with JSX.
   */
  classicScript?: boolean;
}

export interface TransformOptions extends ParseOptions {
  sourceMap?: boolean;
  /** If false, only the JSX is checked, and the code around it is left to the next parser. */
  validate?: boolean;
}

export interface TransformResult {
  code: string;
  /** Null unless `sourceMap` is set. */
  map: SourceMap | null;
}

function checked(source: unknown, options: ParseOptions): Required<ParseOptions> {
  const { filename = defaultFilename, classicScript = false } = options;
  const { sourceType = classicScript ? "script" : "module" } = options;
  if (typeof source !== "string") {
    throw new TypeError(`${filename}: the source must be a string, not of type ${typeof source}.`);
  }
  if (!["module", "script", "commonjs"].includes(sourceType)) {
    throw new TypeError(
      `sourceType must be "module", "script" or "commonjs", not "${sourceType}".`,
    );
  }
  if (classicScript && sourceType !== "script") {
    throw new TypeError(`classicScript needs the sourceType "script", not "${sourceType}".`);
  }
  if (classicScript && isTypeScript(filename)) {
    throw new TypeError(`${filename}: a classic script is JavaScript, not TypeScript.`);
  }
  return { filename, sourceType, classicScript };
}

/** Replaces JSX by object literals. Throws a SyntaxError that names file, line, column and cause. */
export function transform(source: string, options: TransformOptions = {}): TransformResult {
  const { filename, sourceType, classicScript } = checked(source, options);
  const { sourceMap, validate } = options;
  const { code, map } = compile(source, { filename, sourceType, sourceMap, validate });
  if (classicScript) checkClassicScript(source, filename);
  return { code, map };
}

/** An ESTree program with JSX nodes. */
export function parse(source: string, options: ParseOptions = {}): Program {
  const { filename, sourceType, classicScript } = checked(source, options);
  const program = parseProgram(source, filename, sourceType);
  if (classicScript) checkClassicScript(source, filename);
  return program;
}
