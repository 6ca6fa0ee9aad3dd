import type { Program } from "acorn";
import { compile, defaultFilename } from "./compile/compile.ts";
import type { SourceType } from "./syntax/nodes.ts";
import { parseProgram } from "./syntax/scan.ts";
import type { SourceMap } from "./text/source-map.ts";

export { acornPlugin } from "./syntax/reference/acorn-plugin.ts";
export type { PositionedSyntaxError } from "./text/errors.ts";
export type { SourceMap, SourceType };

export interface ParseOptions {
  /** Named in errors and in the source map. If it ends in `.tsx`, the source is TSX. */
  filename?: string;
  /** `"module"` unless given. */
  sourceType?: SourceType;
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
  const { filename = defaultFilename, sourceType = "module" } = options;
  if (typeof source !== "string") {
    throw new TypeError(`${filename}: the source must be a string, not of type ${typeof source}.`);
  }
  if (!["module", "script", "commonjs"].includes(sourceType)) {
    throw new TypeError(
      `sourceType must be "module", "script" or "commonjs", not "${sourceType}".`,
    );
  }
  return { filename, sourceType };
}

/** Replaces JSX by object literals. Throws a SyntaxError that names file, line, column and cause. */
export function transform(source: string, options: TransformOptions = {}): TransformResult {
  const { filename, sourceType } = checked(source, options);
  const { sourceMap, validate } = options;
  const { code, map } = compile(source, { filename, sourceType, sourceMap, validate });
  return { code, map };
}

/** An ESTree program with JSX nodes. */
export function parse(source: string, options: ParseOptions = {}): Program {
  const { filename, sourceType } = checked(source, options);
  return parseProgram(source, filename, sourceType);
}
