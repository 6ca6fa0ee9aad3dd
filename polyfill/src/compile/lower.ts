/** The steps that need esbuild, which starts a process and so is loaded only for a file that has one. */
import { parse } from "acorn";
import type * as Esbuild from "esbuild";
import { topLevel } from "../syntax/imports-and-exports.ts";
import type { Tokens } from "../syntax/tokens.ts";
import { isPositioned } from "../text/errors.ts";
import { lineStarts } from "../text/lines.ts";
import { decodeMappings } from "../text/source-map.ts";
import { type Edit, insertion } from "../text/splicer.ts";
import { declares } from "./commonjs.ts";
import { errorAt, tokensOf, type Unit, withCode, withEdits, withFacts } from "./unit.ts";

const { createRequire } = process.getBuiltinModule("node:module");

function positioned(unit: Unit, error: unknown): unknown {
  const [first] = (error as Partial<Esbuild.TransformFailure>).errors ?? [];
  if (!first?.location) return error;
  const { line, column, lineText } = first.location;
  const before = Buffer.from(lineText).subarray(0, column).toString();
  const offset = (lineStarts(unit.code)[line - 1] ?? 0) + before.length;
  return errorAt(unit, { offset, reason: `${first.text}.` });
}

/**
 * esbuild renames functions and classes, and restores their names with a helper. A function that is
 * rebuilt from its `toString()` could not reach that, so each call gets its own.
 */
function inlineNaming(output: Unit): Unit {
  const helper = '((f, value) => ({}).constructor.defineProperty(f, "name", { value }))';
  const tokens = tokensOf(output);
  const calls = tokens.find("__name").filter((at) => tokens.is(at + 1, "("));
  return withEdits(
    output,
    calls.map((at) => tokens.replace(at, at, helper)),
  );
}

function runEsbuild(unit: Unit, options: Esbuild.TransformOptions): Unit {
  const { transformSync } = createRequire(import.meta.url)("esbuild") as typeof Esbuild;
  // Only in a file whose format it knows does esbuild keep a user's `Object` from its helpers.
  const moduleMark = unit.settings.goal === "module" ? "\nexport {};" : "";
  let result: Esbuild.TransformResult;
  try {
    result = transformSync(unit.code + moduleMark, {
      ...options,
      platform: "node",
      charset: "utf8",
      keepNames: true,
      sourcemap: "external",
      sourcesContent: false,
      logLevel: "silent",
    });
  } catch (error) {
    throw positioned(unit, error);
  }
  const { code } = result;
  const { mappings } = JSON.parse(result.map) as { mappings: string };
  const offsets = unit.offsets && decodeMappings(mappings, code, unit.code, unit.offsets);
  const output = withFacts(withCode(unit, { code, offsets }), {
    hasTypes: false,
    hasDecorators: false,
  });
  // Then the name is the user's, and esbuild has chosen another.
  return tokensOf(unit).find("__name").length > 0 ? output : inlineNaming(output);
}

/** To move a field into the constructor, Oxc would drop its standard decorator. */
export function removeTypesBesideDecorators(unit: Unit): Unit {
  const { experimentalDecorators, useDefineForClassFields, verbatimModuleSyntax } =
    unit.settings.language;
  const { hasTypes, hasDecorators } = unit.facts;
  if (!hasTypes || !hasDecorators || experimentalDecorators || useDefineForClassFields) return unit;
  return runEsbuild(unit, {
    loader: "ts",
    supported: { decorators: false },
    tsconfigRaw: { compilerOptions: { useDefineForClassFields, verbatimModuleSyntax } },
  });
}

/** `accessor` and `using` may be names. They are keywords if a parser that lacks them fails. */
function hasNewKeyword({ code, facts, settings, scanned: { scanner } }: Unit): boolean {
  if (!scanner.mayHave("accessor") && (settings.hasUsing || !scanner.mayHave("using")))
    return false;
  try {
    parse(code, { ecmaVersion: settings.hasUsing ? "latest" : 2025, sourceType: facts.sourceType });
    return false;
  } catch {
    return true;
  }
}

const supportedBy = ({ settings }: Unit) => ({
  decorators: false,
  using: Boolean(settings.hasUsing),
});

/** Standard decorators, `accessor` and `using`. */
export function lowerNewSyntax(unit: Unit): Unit {
  const needsLowering = unit.facts.hasDecorators || (!unit.facts.wasModule && hasNewKeyword(unit));
  if (!needsLowering) return unit;
  const isCommonJS = unit.facts.sourceType === "commonjs" && unit.settings.format !== "any";
  return runEsbuild(unit, { supported: supportedBy(unit), ...(isCommonJS && { format: "cjs" }) });
}

export interface ExportList {
  /** Without "default". */
  names: string[];
  /** The specifiers of `export * from`. */
  stars: string[];
}

/** esbuild lists them at the end, for Node to read: `0 && (module.exports = { a, ...require("b") })`. */
function listedExports(tokens: Tokens): ExportList {
  const isList = (at: number): boolean =>
    tokens.is(at - 4, "0", "&", "&", "(", "module", ".", "exports", "=", "{");
  const list = tokens.find("module").findLast(isList);
  const items = list === undefined ? [] : tokens.items(list + 4);
  return {
    names: items.filter((at) => !tokens.is(at, "...")).map((at) => tokens.valueAt(at)),
    stars: items.filter((at) => tokens.is(at, "...")).map((at) => tokens.valueAt(at + 3)),
  };
}

/** What `import.meta` becomes. */
export const loweredMeta = "$meta";

const importMeta = `var ${loweredMeta} = ((toUrl) => ({
  url: toUrl(__filename).href, filename: __filename, dirname: __dirname, main: require.main === module,
  resolve: (specifier) => toUrl(require.resolve(specifier)).href
}))(require("node:url").pathToFileURL);`;

/** For after `import(…)`. Node makes all the exports of a lowered file its default. */
export const unwrapImport = (at: number): Edit =>
  insertion(
    at,
    '.then((all) => [all["module.exports"], all.default].find((one) => one?.__esModule) ?? all)',
  );

function unwrapImports(unit: Unit): Unit {
  const tokens = tokensOf(unit);
  const ends = tokens
    .find("import")
    .filter((at) => tokens.is(at + 1, "("))
    .map((at) => tokens.after(at + 1))
    // A method may have that name.
    .filter((next) => !tokens.is(next, "{"));
  return withEdits(
    unit,
    ends.map((next) => unwrapImport(tokens.end(next - 1))),
  );
}

/** `import` and `export` to `require` and `exports`. A file that awaits at its top level stays. */
export function lowerToCommonJS(unit: Unit): Unit {
  const { format } = unit.settings;
  const { sourceType, writesExports } = unit.facts;
  if (sourceType !== "module" || !(format === "commonjs" || writesExports)) return unit;
  const tokens = tokensOf(unit);
  const usesMeta = tokens.find("import").some((at) => tokens.is(at + 1, ".", "meta"));
  // Outside a block, these would clash with the parameters of the function that Node puts around it.
  const needsBlock = declares(unit, "__dirname") || declares(unit, "__filename");
  try {
    const lowered = runEsbuild(unit, {
      supported: supportedBy(unit),
      format: "cjs",
      define: { "import.meta": loweredMeta },
      banner: `"use strict";${usesMeta ? importMeta : ""}${needsBlock ? "{" : ""}`,
      footer: needsBlock ? "}" : "",
    });
    const hasExports = topLevel(tokens, "export").length > 0;
    const exports = hasExports ? listedExports(tokensOf(lowered)) : undefined;
    return withFacts(unwrapImports(lowered), { sourceType: "commonjs", wasModule: true, exports });
  } catch (error) {
    if (isPositioned(error) && error.reason.startsWith("Top-level await")) return unit;
    throw error;
  }
}
