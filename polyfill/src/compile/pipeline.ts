/** The whole pipeline for a file, as the loaders, the plugins and `build` use it. */
import { mayHoldJsx } from "../syntax/scan-alone.ts";
import { type Format, isPlainJavaScript, kindOf } from "../text/file-kinds.ts";
import type { OffsetMap } from "../text/offset-map.ts";
import { type SourceMap, sourceMap } from "../text/source-map.ts";
import { declareCommonJSVariables, findCommonJSVariables, makeStrict } from "./commonjs.ts";
import { annotateDecorators, lowerLegacyDecorators } from "./decorators/legacy-decorators.ts";
import { objectLiteralForm } from "./desugar/object-literal.ts";
import { becomesModule, reactForm } from "./desugar/react-form.ts";
import { replaceJsx } from "./desugar/replace-jsx.ts";
import { dropJsonAttributes } from "./json-attributes.ts";
import { defaultLanguage, type LanguageOptions, oppositeLanguage } from "./language-options.ts";
import { lowerNewSyntax, lowerToCommonJS, removeTypesBesideDecorators } from "./lower.ts";
import { findLinks } from "./module-links.ts";
import { findOtherLibrary } from "./other-libraries.ts";
import { mayNeedLowering } from "./quick-look.ts";
import { checkSyntax } from "./syntax-errors.ts";
import { detectSourceType, removeTypes } from "./typescript.ts";
import {
  type Facts,
  readSource,
  runSteps,
  type Settings,
  type Step,
  type Unit,
  withFacts,
} from "./unit.ts";

/** Each step returns its input if the file has nothing for it. */
const steps: Step[] = [
  findOtherLibrary,
  replaceJsx,
  annotateDecorators,
  removeTypesBesideDecorators,
  removeTypes,
  detectSourceType,
  checkSyntax,
  lowerLegacyDecorators,
  findCommonJSVariables,
  findLinks,
  lowerToCommonJS,
  declareCommonJSVariables,
  lowerNewSyntax,
  dropJsonAttributes,
  makeStrict,
];

export interface FileOptions extends Pick<Settings, "hasUsing" | "react" | "links"> {
  /** "detect" unless given. */
  format?: Settings["format"] | undefined;
  /** An error is that of a broken tsconfig.json. It is thrown if the options would matter. */
  language?: LanguageOptions | Error | undefined;
  /** Whether a tool measures coverage, and would count the branch in the usual form of an element. */
  coverage?: boolean;
  /** Finds every syntax error, where no engine reads the output next. */
  validate?: boolean;
  /** A last step of the caller's own. */
  lastStep?: Step;
}

export interface TransformedFile {
  code: string;
  map: SourceMap;
  format: Format;
  facts: Facts;
}

function goalOf(filename: string, format: Settings["format"]): Settings["goal"] {
  const kind = kindOf(filename);
  if (format === "module" || (format === "any" && kind?.format === "module")) return "module";
  // Elsewhere, CommonJS may be written with `import` and `export`.
  return kind?.plain && kind.format === "commonjs" ? "commonjs" : "detect";
}

function formOf({ react, coverage, format }: FileOptions): Settings["form"] {
  const treeShakable = format === "any";
  if (react) return (parsed) => reactForm(parsed, { treeShakable });
  // A script's elements need no variable, and so no test of it.
  return (parsed) =>
    objectLiteralForm(coverage ? { ...parsed, sourceType: "script" } : parsed, treeShakable);
}

/** Plain JavaScript with none of these is left to the engine, or to the bundler. */
function mayNeedSteps({ scanned: { literals, scanner }, settings: { format } }: Unit): boolean {
  if (literals.length > 0) return true;
  if (format === "any") return false;
  const isMixed = scanner.hasModuleSyntax && format !== "module";
  return isMixed || scanner.mayExceedReference || scanner.mayHave("using");
}

function transformAs(
  source: string,
  filename: string,
  options: FileOptions,
  language: LanguageOptions,
): TransformedFile | undefined {
  const { format = "detect", validate = false, hasUsing, react, links, lastStep } = options;
  const goal = goalOf(filename, format);
  const form = formOf(options);
  const settings = { filename, goal, format, language, form, validate, hasUsing, react, links };
  const input = readSource(source, { ...settings, sourceMap: true }, false);
  const isPlain = isPlainJavaScript(filename);
  if (isPlain && !mayNeedSteps(input)) return undefined;
  const gainsImport = react && format === "any" && becomesModule(input.scanned);
  const output = runSteps(gainsImport ? withFacts(input, { sourceType: "module" }) : input, steps);
  if (isPlain && output.code === source) return undefined;
  const { code, offsets, facts } = lastStep?.(output) ?? output;
  const map = sourceMap(filename, source, code, offsets as OffsetMap);
  return { code, map, facts, format: facts.sourceType === "module" ? "module" : "commonjs" };
}

/**
 * Compiles a file by its extension: .jsx, .tsx, .ts, .mts or .cts, and anything else as JavaScript.
 * Returns undefined for a .js, .mjs or .cjs file that needs no change. That is for the engine to
 * judge, which may know syntax that we do not.
 */
export function transformFile(
  source: string,
  filename: string,
  options: FileOptions,
): TransformedFile | undefined {
  const { format = "detect", language = defaultLanguage } = options;
  const mayNeedWork = (): boolean => mayHoldJsx(source) || mayNeedLowering(source, format);
  if (isPlainJavaScript(filename) && !mayNeedWork()) return undefined;
  if (!(language instanceof Error)) return transformAs(source, filename, options, language);

  const opposite = transformAs(source, filename, options, oppositeLanguage);
  try {
    const usual = transformAs(source, filename, options, defaultLanguage);
    if (usual?.code === opposite?.code) return usual;
  } catch {
    // The file is valid under some options, so they matter.
  }
  throw language;
}
