import type { TransformOptions } from "oxc-transform";
import { parseModuleOrCommonJS } from "../syntax/detect-source-type.ts";
import type { ParsedSource, SourceType } from "../syntax/nodes.ts";
import { parseJavaScript } from "../syntax/parse.ts";
import { type Desugared, desugar } from "./desugar.ts";
import type { ElementForm } from "./form.ts";
import { mappingsOf } from "./mappings.ts";
import { objectLiteralForm } from "./object-literal.ts";
import { type SourceMap, sourceMap } from "./source-map.ts";

export interface CompileOptions {
  filename?: string;
  /** `"module"` unless given. `"detect"` chooses between it and `"commonjs"` as Node does. */
  sourceType?: SourceType | "detect";
  sourceMap?: boolean;
  /** Lets a bundler remove unused top-level elements, at the price of a call for each. */
  treeShakable?: boolean;
  /** If false, only the JSX is checked, and the code around it is left to the next parser. */
  validate?: boolean;
  /** What elements are written as. Plain object literals unless given. */
  form?: (parsed: ParsedSource, options: CompileOptions) => ElementForm;
  /** How Oxc removes types. */
  stripOptions?: Pick<TransformOptions, "typescript" | "decorator" | "assumptions" | "helpers">;
}

export interface Compiled {
  code: string;
  map: SourceMap | null;
  sourceType: SourceType;
}

export const defaultFilename = "<input>";

export function parseAs(source: string, options: CompileOptions): ParsedSource {
  const { filename = defaultFilename, sourceType = "module" } = options;
  return sourceType === "detect"
    ? parseModuleOrCommonJS(source, filename)
    : parseJavaScript(source, filename, sourceType);
}

export function toObjectLiterals(parsed: ParsedSource, options: CompileOptions): Desugared {
  const form =
    options.form?.(parsed, options) ?? objectLiteralForm(parsed, options.treeShakable ?? false);
  return desugar(parsed, form, options.sourceMap ?? false);
}

export function compileParsed(parsed: ParsedSource, options: CompileOptions): Compiled {
  const { source } = parsed;
  const desugared = toObjectLiterals(parsed, options);
  const map = options.sourceMap
    ? sourceMap(
        options.filename ?? defaultFilename,
        source,
        desugared.code,
        mappingsOf(parsed, desugared),
      )
    : null;
  return { code: desugared.code, map, sourceType: parsed.sourceType };
}

/** JavaScript with JSX to JavaScript. It uses no API of a host, so it runs in any engine. */
export function compileJavaScript(source: string, options: CompileOptions = {}): Compiled {
  return compileParsed(parseAs(source, options), options);
}
