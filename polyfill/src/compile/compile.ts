/** The start of the pipeline alone: JSX and TypeScript to JavaScript, with nothing lowered. */
import type { ParsedSource, SourceType } from "../syntax/nodes.ts";
import { isPositioned } from "../text/errors.ts";
import { type SourceMap, sourceMap } from "../text/source-map.ts";
import type { ElementForm } from "./desugar/element-form.ts";
import { objectLiteralForm } from "./desugar/object-literal.ts";
import { replaceJsx } from "./desugar/replace-jsx.ts";
import { defaultLanguage } from "./language-options.ts";
import { validateStripped } from "./syntax-errors.ts";
import { detectSourceType, removeTypes } from "./typescript.ts";
import { readSource, runSteps, type Settings, type Step } from "./unit.ts";

export interface CompileOptions {
  /** If it ends in `.tsx`, `.ts`, `.mts` or `.cts`, the source is TypeScript. */
  filename?: string | undefined;
  /** `"module"` unless given. `"detect"` chooses between it and `"commonjs"` as Node does. */
  sourceType?: SourceType | "detect" | undefined;
  sourceMap?: boolean | undefined;
  /** If false, only the JSX is checked, and the code around it is left to the next parser. */
  validate?: boolean | undefined;
  /** What elements are written as. Plain object literals unless given. */
  form?: ((parsed: ParsedSource) => ElementForm) | undefined;
  /** If false, the types stay, for a host that removes them itself. Lines then keep their numbers. */
  strip?: boolean;
}

export interface Compiled {
  code: string;
  map: SourceMap | null;
}

export const defaultFilename = "<input>";

const typeSteps: Step[] = [removeTypes, detectSourceType, validateStripped];

/** For JavaScript it needs no API of a host. */
export function compile(source: string, options: CompileOptions = {}): Compiled {
  const { filename = defaultFilename, validate = true, strip = true } = options;
  const settings: Settings = {
    filename,
    goal: options.sourceType ?? "module",
    format: "detect",
    language: defaultLanguage,
    form: options.form ?? objectLiteralForm,
    sourceMap: options.sourceMap ?? false,
    validate,
  };
  const unit = readSource(source, settings, validate);
  try {
    const { code, offsets } = runSteps(unit, strip ? [replaceJsx, ...typeSteps] : [replaceJsx]);
    return { code, map: offsets ? sourceMap(filename, source, code, offsets) : null };
  } catch (error) {
    // A step can place an error only with the offsets, which cost too much to keep for nothing.
    if (settings.sourceMap || !isPositioned(error)) throw error;
    return compile(source, { ...options, sourceMap: true });
  }
}
