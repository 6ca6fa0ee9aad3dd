/** The pipeline: scan, desugar and, for TypeScript, strip. */

import type { ParsedSource, SourceType } from "../syntax/nodes.ts";
import { runOxc } from "../syntax/oxc/oxc.ts";
import { parseAs } from "../syntax/reference/parse.ts";
import { type Scanned, scan } from "../syntax/scan.ts";
import { type Problem, syntaxError } from "../text/errors.ts";
import { type SourceMap, sourceMap } from "../text/source-map.ts";
import { type Desugared, desugarWithMappings } from "./desugar/desugar.ts";
import type { ElementForm } from "./desugar/form.ts";
import { objectLiteralForm } from "./desugar/object-literal.ts";
import { type StripOptions, stripTypes } from "./strip-types.ts";

export interface CompileOptions {
  /** If it ends in `.tsx`, `.ts`, `.mts` or `.cts`, the source is TypeScript. */
  filename?: string | undefined;
  /** `"module"` unless given. `"detect"` chooses between it and `"commonjs"` as Node does. */
  sourceType?: SourceType | "detect" | undefined;
  sourceMap?: boolean | undefined;
  /** Lets a bundler remove unused top-level elements, at the price of a call for each. */
  treeShakable?: boolean;
  /** If false, only the JSX is checked, and the code around it is left to the next parser. */
  validate?: boolean | undefined;
  /** What elements are written as. Plain object literals unless given. */
  form?: (parsed: ParsedSource, options: CompileOptions) => ElementForm;
  /** If false, the types stay, for a host that removes them itself. Lines then keep their numbers. */
  strip?: boolean;
  /** How Oxc removes types. */
  stripOptions?: StripOptions;
}

export interface Compiled {
  code: string;
  map: SourceMap | null;
  sourceType: SourceType;
  holdsJsx: boolean;
  /** Whether the source has a static import or export, or `import.meta`, if only for types. */
  hasModuleSyntax: boolean;
  /** Whether the source has a decorator, or the word `accessor` or `using`. */
  mayNeedLowering: boolean;
  /** For `runOxc`, should the code be given to it. */
  suspiciousAt: number | undefined;
}

export const defaultFilename = "<input>";

export function typeScriptLanguage(filename: string): "ts" | "tsx" | undefined {
  if (filename.endsWith(".tsx")) return "tsx";
  return /\.[cm]?ts$/.test(filename) ? "ts" : undefined;
}

/** In `a ? <T /> : b => c`, TypeScript could take the object for an arrow function's parameter. */
function neverAPattern(form: ElementForm): ElementForm {
  return {
    ...form,
    frame(element) {
      const frame = form.frame(element);
      if (element.isExpression) frame.close += "! ";
      return frame;
    },
  };
}

/**
 * Oxc checks no regular expression, and allows TypeScript more than JavaScript. But it knows syntax
 * that the reference parser does not, so it must agree that the output is at fault.
 */
function missedByOxc(
  code: string,
  sourceType: SourceType,
  suspiciousAt?: number,
): Problem | undefined {
  const { problem } = parseAs(code, sourceType);
  if (!problem || problem.reason.startsWith("Invalid regular expression")) return problem;
  return runOxc(code, { lang: "js", sourceType }, suspiciousAt).problems[0] && problem;
}

type Output = Desugared & { sourceType: SourceType };

/** A problem's offset is right only with a source map. */
function compileScanned(scanned: Scanned, options: CompileOptions): Output | Problem {
  const { filename = defaultFilename, sourceType: goal = "module", validate = true } = options;
  const form = options.form?.(scanned, options) ?? objectLiteralForm(scanned, options.treeShakable);
  const lang = typeScriptLanguage(filename);
  const desugared = desugarWithMappings(scanned, lang ? neverAPattern(form) : form);
  if (!lang || options.strip === false) {
    return { code: desugared.code, mappings: desugared.mappings, sourceType: scanned.sourceType };
  }

  const suspiciousAt = scanned.scanner.suspiciousAt();
  const stripped = stripTypes(
    desugared,
    { lang, sourceType: goal, ...options.stripOptions },
    suspiciousAt,
  );
  if ("reason" in stripped) return stripped;
  const { code, mappings } = stripped;
  // Only now does it show whether all imports were of types.
  const sourceType =
    goal === "detect"
      ? scan(code, { filename, sourceType: goal, typescript: false }).sourceType
      : goal;
  const problem = validate && missedByOxc(code, sourceType, suspiciousAt);
  if (problem) return { ...problem, offset: mappings?.originalOffset(problem.offset) ?? 0 };
  return { code, mappings, sourceType };
}

/** JSX or TypeScript to JavaScript. For JavaScript it needs no API of a host. */
export function compile(source: string, options: CompileOptions = {}): Compiled {
  const { filename = defaultFilename, sourceType = "module", validate = true } = options;
  const lang = typeScriptLanguage(filename);
  const scanned = scan(source, {
    filename,
    sourceType,
    validate,
    typescript: lang !== undefined,
    jsx: lang !== "ts",
    sourceMap: options.sourceMap,
    findsTopLevel: options.treeShakable,
  });
  const { scanner } = scanned;
  const output = compileScanned(scanned, options);
  if ("reason" in output) {
    if (!options.sourceMap) return compile(source, { ...options, sourceMap: true });
    throw syntaxError(source, filename, scanner.blame(output));
  }
  const { code, mappings } = output;
  return {
    code,
    map: mappings ? sourceMap(filename, source, code, mappings) : null,
    sourceType: output.sourceType,
    holdsJsx: scanned.literals.length > 0,
    hasModuleSyntax: scanner.hasModuleSyntax,
    mayNeedLowering: scanner.mayNeedLowering,
    suspiciousAt: scanner.suspiciousAt(),
  };
}
