/** The whole pipeline for a file, as the loaders, the plugins and `build` use it. */

import { mayHoldJsx } from "../syntax/scan-alone.ts";
import { isPositioned, syntaxError } from "../text/errors.ts";
import { lineTerminatorSequence } from "../text/lines.ts";
import { type Compiled, type CompileOptions, compile, typeScriptLanguage } from "./compile.ts";
import { objectLiteralForm } from "./desugar/object-literal.ts";
import { reactForm } from "./desugar/react-form.ts";
import { type Mapped, mappingsOf, withMappings } from "./edit.ts";
import { runEsbuild } from "./esbuild.ts";
import {
  defaultLanguage,
  type LanguageOptions,
  oppositeLanguage,
  stripOptionsFor,
} from "./language-options.ts";
import { completeLegacyDecorators } from "./legacy-decorators.ts";
import { decorator, type Lowered, type LowerOptions, lower } from "./lower.ts";
import { mayNeedLowering } from "./may-need-lowering.ts";
import { checkForSlips } from "./slips.ts";
import { stripTypes } from "./strip-types.ts";

export interface FileOptions {
  /** "detect" unless given. */
  format?: LowerOptions["format"] | undefined;
  /** An error is that of a broken tsconfig.json. It is thrown if the options would matter. */
  language?: LanguageOptions | Error | undefined;
  /** Gives elements the prototype that presents them to React. */
  react?: boolean | undefined;
  /** Whether the engine has `using`. */
  hasUsing?: boolean;
  /** Whether a tool measures coverage, and would count the branch in the usual form of an element. */
  coverage?: boolean;
  /** Finds every syntax error, where no engine reads the output next. */
  validate?: boolean;
}

function goalOf(filename: string, { format }: FileOptions): CompileOptions["sourceType"] {
  if (format === "module" || (format === "any" && /\.m[jt]s$/.test(filename))) return "module";
  // Elsewhere, CommonJS may be written with `import` and `export`.
  return filename.endsWith(".cjs") ? "commonjs" : "detect";
}

function formOf({ react, coverage }: FileOptions): CompileOptions["form"] {
  if (react) return reactForm;
  if (!coverage) return undefined;
  // A script's elements need no variable, and so no test of it.
  return (parsed, { treeShakable }) =>
    objectLiteralForm({ ...parsed, sourceType: "script" }, treeShakable);
}

/** A bundler places a slip itself where its line is unchanged, and may know more syntax than we. */
function isLeftToBundler(error: unknown, source: string, code: string): boolean {
  if (!isPositioned(error)) return false;
  const lineIn = (text: string) => text.split(lineTerminatorSequence)[error.line - 1];
  return lineIn(source) === lineIn(code);
}

/** In TypeScript, this happens as the types are removed. */
function lowerLegacyDecorators(input: Compiled & Mapped, language: LanguageOptions): Mapped {
  const { sourceType, suspiciousAt, code, map } = input;
  const settings = stripOptionsFor({ ...language, emitDecoratorMetadata: false });
  const options = { ...settings, lang: "js", sourceType } as const;
  const result = stripTypes({ code, mappings: mappingsOf(input) }, options, suspiciousAt);
  if ("reason" in result)
    throw syntaxError(map.sourcesContent[0] ?? "", map.sources[0] ?? "", result);
  return result.mappings ? withMappings(input, result.code, result.mappings) : input;
}

/** To move a field into the constructor, Oxc would drop its standard decorator. */
function stripByEsbuild(typed: Mapped, language: LanguageOptions): Mapped {
  const { useDefineForClassFields, verbatimModuleSyntax } = language;
  return runEsbuild(typed, {
    loader: "ts",
    supported: { decorators: false },
    tsconfigRaw: { compilerOptions: { useDefineForClassFields, verbatimModuleSyntax } },
  });
}

function transformAs(
  source: string,
  filename: string,
  options: FileOptions,
  language: LanguageOptions,
): Lowered | undefined {
  const { format = "detect", hasUsing = false } = options;
  const compileWith = (changes: CompileOptions) =>
    compile(source, {
      filename,
      sourceType: goalOf(filename, options),
      sourceMap: true,
      validate: false,
      treeShakable: format === "any",
      form: formOf(options),
      stripOptions: stripOptionsFor(language),
      ...changes,
    }) as Compiled & Mapped;

  let compiled = compileWith({});
  const isTypeScript = typeScriptLanguage(filename) !== undefined;
  const hasLegacyDecorators = language.experimentalDecorators;
  const hasStandardDecorators =
    compiled.mayNeedLowering && !hasLegacyDecorators && decorator.test(source);
  if (isTypeScript && hasStandardDecorators && !language.useDefineForClassFields) {
    compiled = { ...compiled, ...stripByEsbuild(compileWith({ strip: false }), language) };
  }
  const isPlain = !isTypeScript && !filename.endsWith(".jsx") && !compiled.holdsJsx;
  if (isPlain && format === "any") return undefined;
  try {
    const validate = () => void compileWith({ validate: true });
    if (!isPlain) checkForSlips(compiled, { isTypeScript, always: options.validate }, validate);
  } catch (error) {
    const mayPass = format === "any" && !isTypeScript;
    if (!mayPass || !isLeftToBundler(error, source, compiled.code)) throw error;
  }

  if (hasLegacyDecorators && compiled.mayNeedLowering) {
    const withoutMetadata = stripOptionsFor({ ...language, emitDecoratorMetadata: false });
    const lowered = isTypeScript ? compiled : lowerLegacyDecorators(compiled, language);
    const bare = () => compileWith({ stripOptions: withoutMetadata }).code;
    compiled = { ...compiled, ...completeLegacyDecorators(lowered, bare) };
  }
  const result = lower(compiled, { format, hasUsing, hasLegacyDecorators });
  return isPlain && result.code === source ? undefined : result;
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
): Lowered | undefined {
  const { format = "detect", language = defaultLanguage } = options;
  const isPlain = !typeScriptLanguage(filename) && !filename.endsWith(".jsx");
  if (isPlain && !mayHoldJsx(source) && !mayNeedLowering(source, format)) return undefined;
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
