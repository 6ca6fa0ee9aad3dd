/** Has Oxc remove the types, and mends what it does otherwise than TypeScript. */
import { topLevel } from "../syntax/imports-and-exports.ts";
import { outOfStack } from "../syntax/limits.ts";
import { type OxcDiagnostic, type OxcOptions, type OxcResult, runOxc } from "../syntax/oxc/oxc.ts";
import { BoundNames, parseAs } from "../syntax/reference/parse.ts";
import { scan } from "../syntax/scan.ts";
import type { Tokens } from "../syntax/tokens.ts";
import { syntaxError } from "../text/errors.ts";
import { isTypeScript, kindOf } from "../text/file-kinds.ts";
import { decodeMappings } from "../text/source-map.ts";
import { type Edit, insertion } from "../text/splicer.ts";
import { errorAt, tokensOf, type Unit, withCode, withEdits, withFacts } from "./unit.ts";

// Oxc prints `</script` as `<\/script` even in a tagged template, and UTF-8 has no lone surrogate.
const changedByOxc = /(?<=<\/scrip)t|\p{Surrogate}/giu;

/** Hides what Oxc would change behind characters that the code does not use. Columns stay. */
function runVerbatim({ code, scanned }: Unit, options: OxcOptions): OxcResult {
  const deepNestingAt = scanned.scanner.deepNestingAt();
  if (!code.includes("</") && code.isWellFormed()) return runOxc(code, options, deepNestingAt);
  const standIns = new Map<string, string>();
  let privateUse = 0xe000;
  const isUsed = (unit: number): boolean =>
    new RegExp(`${String.fromCharCode(unit)}|${unit.toString(16)}`, "i").test(code);
  const masked = code.replace(changedByOxc, (character) => {
    if (!standIns.has(character)) {
      while (isUsed(privateUse)) privateUse++;
      standIns.set(character, String.fromCharCode(privateUse++));
    }
    return standIns.get(character) as string;
  });
  const result = runOxc(masked, options, deepNestingAt);
  for (const [character, standIn] of standIns) {
    result.code = result.code.replaceAll(standIn, character);
  }
  return result;
}

function oxcOptions({ settings, facts, offsets }: Unit): OxcOptions {
  const { language, filename, goal } = settings;
  const assignsFields = !language.useDefineForClassFields;
  const typedLanguage = kindOf(filename)?.jsx ? "tsx" : "ts";
  return {
    lang: facts.hasTypes ? typedLanguage : "js",
    sourceType: facts.hasTypes ? goal : facts.sourceType,
    sourcemap: offsets !== undefined,
    typescript: {
      onlyRemoveTypeImports: language.verbatimModuleSyntax,
      removeClassFieldsWithoutInitializer: assignsFields,
    },
    assumptions: { setPublicClassFields: assignsFields },
    decorator: { legacy: language.experimentalDecorators },
    // Oxc then calls members of `babelHelpers`, and imports nothing.
    helpers: { mode: "External" } as OxcOptions["helpers"],
  };
}

/** Oxc warns of each declarator of `export let` and `export var` in a namespace. */
const isNamespaceVariable = ({ reason }: OxcDiagnostic): boolean =>
  reason.startsWith("Namespaces exporting non-const");

/**
 * For `export let x` in a namespace, Oxc copies the first value to the namespace object, and the
 * two then drift apart. This makes the property an accessor of the variable.
 */
function bindNamespaceVariable(code: string, { offset, end }: OxcDiagnostic): Edit {
  const stripped = runOxc(`var ${code.slice(offset, end)}`, { lang: "ts", sourceType: "script" });
  const names = BoundNames(parseAs(stripped.code, "script").program?.body[0] ?? null);
  // Oxc turns a namespace into a function whose one argument is the namespace object.
  const accessors = names.map((name) => {
    const descriptor = `get: () => ${name}, set: (${name}$) => { ${name} = ${name}$; }`;
    return `, {} = ({}).constructor.defineProperty(arguments[0], "${name}", { ${descriptor}, enumerable: true, configurable: true })`;
  });
  return insertion(end, accessors.join(""));
}

/** Removes types if there are any, and lowers decorators if they are the older kind. */
export function runThroughOxc(unit: Unit): Unit {
  const options = oxcOptions(unit);
  let input = unit;
  let result = runVerbatim(input, options);
  if (result.diagnostics.length > 0 && result.diagnostics.every(isNamespaceVariable)) {
    const edits = result.diagnostics.map((each) => bindNamespaceVariable(unit.code, each));
    input = withEdits(unit, edits);
    result = runVerbatim(input, options);
  }
  const error = result.diagnostics.find((each) => !isNamespaceVariable(each));
  // The scanner has placed this one, and so in the source.
  if (error?.reason === outOfStack(0).reason) {
    throw syntaxError(unit.scanned.source, unit.settings.filename, error);
  }
  if (error) throw errorAt(input, error);
  const { code, mappings } = result;
  const offsets = input.offsets && decodeMappings(mappings, code, input.code, input.offsets);
  return withCode(unit, { code, offsets });
}

const emptyExports = (tokens: Tokens): number[] =>
  topLevel(tokens, "export").filter(
    (at) => tokens.is(at + 1, "{", "}") && !tokens.is(at + 3, "from"),
  );

/** Oxc marks a file as a module when it has removed its last import, even if only types were there. */
function dropModuleMark(unit: Unit): Unit {
  if (unit.settings.goal === "module" || !unit.code.includes("export {};")) return unit;
  if (emptyExports(unit.scanned.readTokens()).length > 0) return unit;
  const tokens = tokensOf(unit);
  const edits = emptyExports(tokens).map((at) => tokens.replace(at, at + 3, ""));
  return withEdits(unit, edits);
}

export function removeTypes(unit: Unit): Unit {
  if (!unit.facts.hasTypes) return unit;
  return dropModuleMark(withFacts(runThroughOxc(unit), { hasTypes: false }));
}

/** Only without the types does it show whether all imports were of types. */
export function detectSourceType(unit: Unit): Unit {
  const { filename, goal, format } = unit.settings;
  if (goal !== "detect" || !isTypeScript(filename)) return unit;
  const listsTokens = format !== "any";
  const scanned = scan(unit.code, { filename, sourceType: goal, typescript: false, listsTokens });
  const detected = withFacts(unit, { sourceType: scanned.sourceType });
  return listsTokens ? { ...detected, tokens: scanned.readTokens() } : detected;
}
