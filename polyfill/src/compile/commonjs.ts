/** What a file needs where it mixes the two kinds of module, or is CommonJS. */
import { readDeclarations } from "../syntax/imports-and-exports.ts";
import { runOxc } from "../syntax/oxc/oxc.ts";
import { directivesEnd, firstLineEnd } from "../syntax/scanner/characters.ts";
import type { Tokens } from "../syntax/tokens.ts";
import { kindOf } from "../text/file-kinds.ts";
import { type Edit, insertion } from "../text/splicer.ts";
import { tokensOf, type Unit, withCode, withEdits, withFacts } from "./unit.ts";

const variables = ["require", "module", "exports", "__filename", "__dirname"];

/** Adds statements after the `#!` line and the directives. No line changes its number. */
export function prepend(code: string, statements: string): Edit {
  const end = directivesEnd(code);
  const semicolon = end > 0 && code[end - 1] !== ";" ? "; " : "";
  return insertion(end || firstLineEnd(code), `${semicolon}${statements.replace(/\n\s*/g, " ")} `);
}

const marked = (name: string): string => `$free$${name}`;

/** The tokens of the code with a mark on each of `names` that nothing declares. Oxc knows the scopes. */
function markFree(unit: Unit, names: string[]): Tokens {
  const define = Object.fromEntries(names.map((name) => [name, marked(name)]));
  const options = { lang: "js", sourceType: "module", define } as const;
  const { code } = runOxc(unit.code, options, unit.scanned.scanner.deepNestingAt());
  return tokensOf(withCode(unit, { code }));
}

/** Whether the module has a variable `name` of its own, in any scope, and never uses Node's. */
export function declares(unit: Unit, name: string): boolean {
  const isNamed = tokensOf(unit).find(name).length > 0;
  return isNamed && markFree(unit, [name]).find(marked(name)).length === 0;
}

const isEquality = (text: string): boolean => ["==", "===", "!=", "!=="].includes(text);

/** A file that tests for a variable with `typeof` runs without it, and is left to do so. */
export function findCommonJSVariables(unit: Unit): Unit {
  const { format } = unit.settings;
  if (unit.facts.sourceType !== "module" || format === "module" || format === "any") return unit;
  const named = variables.filter((name) => tokensOf(unit).find(name).length > 0);
  if (named.length === 0) return unit;

  const tokens = markFree(unit, named);
  const uses = (name: string): number[] => tokens.find(marked(name));
  const onlyAsksType = (at: number): boolean =>
    tokens.is(at - 1, "typeof") && !tokens.is(at + 1, ".") && !tokens.is(at + 1, "(");
  const isTest = (at: number): boolean =>
    onlyAsksType(at) && (isEquality(tokens.at(at + 1)) || isEquality(tokens.at(at - 2)));
  // Where one of `require`, `module` and `exports` is there, all are. So it is with the two paths.
  const isTested = (name: string): boolean =>
    named.some(
      (other) => other.startsWith("__") === name.startsWith("__") && uses(other).some(isTest),
    );
  const free = named.filter((name) => uses(name).length > 0 && !isTested(name));
  if (free.flatMap(uses).every(onlyAsksType)) return unit;
  const writesExports =
    free.includes("exports") ||
    (free.includes("module") && uses("module").some((at) => tokens.is(at + 1, ".", "exports")));
  return withFacts(unit, { commonJsVariables: free, writesExports });
}

const ownRequire = "$Module.createRequire(import.meta.url)";

const simpleValues: Record<string, string> = {
  require: ownRequire,
  __filename: "import.meta.filename",
  __dirname: "import.meta.dirname",
};

const withModule = `((filename) => {
  const describe = (file, parent) => Object.assign(new $Module(file), { filename: file, parent });
  const require = $Module.createRequire(filename);
  try { require.main ??= describe(require.resolve(process.argv[1])); } catch {}
  const module = require.main?.filename === filename ? require.main : describe(filename, require.main);
  return { require, module, exports: module.exports, __filename: filename, __dirname: import.meta.dirname };
})(import.meta.filename)`;

function declarationOf(needed: string[], tokens: Tokens): string {
  const asksForMain = tokens.find("require").some((at) => tokens.is(at + 1, ".", "main"));
  return needed.every((name) => name in simpleValues) && !asksForMain
    ? `var ${needed.map((name) => `${name} = ${simpleValues[name]}`).join(", ")};`
    : `var { ${needed.join(", ")} } = ${withModule};`;
}

/** Where `import name = require("…")` has become a call. It works in a module without a `require`. */
function importedRequires(unit: Unit): number[] {
  if (!kindOf(unit.settings.filename)?.typescript || !unit.code.includes("= require(")) return [];
  const tokens = tokensOf(unit);
  const names = readDeclarations(unit.scanned.readTokens())
    .filter(({ usesRequire }) => usesRequire)
    .map(({ bindings }) => bindings[0]?.alias);
  return tokens
    .find("require")
    .filter((at) => tokens.parents[at] === -1 && tokens.is(at - 1, "="))
    .filter((at) => names.includes(tokens.at(at - 2)));
}

/** The file stays a module, so that its imports, cycles and `await` work as in any other. */
export function declareCommonJSVariables(unit: Unit): Unit {
  const { sourceType, commonJsVariables: needed = [] } = unit.facts;
  if (sourceType !== "module" || unit.settings.format === "any") return unit;
  const calls = needed.includes("require") ? [] : importedRequires(unit);
  if (needed.length + calls.length === 0) return unit;
  const tokens = tokensOf(unit);
  const declaration = needed.length > 0 ? declarationOf(needed, tokens) : "";
  const usesModule = calls.length > 0 || declaration.includes("$Module");
  const imported = usesModule ? 'import $Module from "node:module"; ' : "";
  const edits = calls.map((at) => tokens.replace(at, at, ownRequire));
  return withEdits(unit, [prepend(unit.code, imported + declaration), ...edits]);
}

/** TypeScript writes "use strict" if its options say so, and for all that it takes for a module. */
export function makeStrict(unit: Unit): Unit {
  const { settings, facts, scanned, code } = unit;
  const kind = kindOf(settings.filename);
  if (facts.sourceType === "module" || facts.wasModule || !kind || kind.plain) return unit;
  const { alwaysStrict, countsAsModule } = settings.language;
  const isModule =
    scanned.scanner.hasModuleSyntax ||
    kind.format !== undefined ||
    countsAsModule === "always" ||
    (countsAsModule === "with JSX" && scanned.literals.length > 0);
  const isStrict = alwaysStrict || (kind.typescript && isModule);
  return isStrict ? withEdits(unit, [prepend(code, '"use strict";')]) : unit;
}
