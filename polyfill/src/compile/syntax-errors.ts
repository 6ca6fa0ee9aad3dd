/** Syntax errors in the code around the JSX, at their places in the source. */
import { runOxc } from "../syntax/oxc/oxc.ts";
import { parseAs } from "../syntax/reference/parse.ts";
import { regularExpressionEnd } from "../syntax/scanner/characters.ts";
import { type Diagnostic, isPositioned } from "../text/errors.ts";
import { isPlainJavaScript, isTypeScript } from "../text/file-kinds.ts";
import { lineTerminatorSequence } from "../text/lines.ts";
import { errorAt, readSource, type Unit } from "./unit.ts";

function errorsByOxc({ code, facts, scanned }: Unit): Diagnostic[] {
  const options = { lang: "js", sourceType: facts.sourceType } as const;
  return runOxc(code, options, scanned.scanner.deepNestingAt()).diagnostics;
}

/**
 * Oxc checks no regular expression, and allows TypeScript more than JavaScript. But it knows syntax
 * that the reference parser does not, so it must agree that the output is wrong.
 */
function checkStripped(unit: Unit): void {
  const { diagnostic } = parseAs(unit.code, unit.facts.sourceType);
  if (!diagnostic) return;
  const isCertain = diagnostic.reason.startsWith("Invalid regular expression");
  if (isCertain || errorsByOxc(unit).length > 0) throw errorAt(unit, diagnostic);
}

export function validateStripped(unit: Unit): Unit {
  if (unit.settings.validate && isTypeScript(unit.settings.filename)) checkStripped(unit);
  return unit;
}

function hasBadRegExp({ scanned: { source, scanner } }: Unit): boolean {
  try {
    for (const start of scanner.landmarks.filter((offset) => source[offset] === "/")) {
      const literal = source.slice(start, regularExpressionEnd(source, start));
      const slash = literal.lastIndexOf("/");
      new RegExp(literal.slice(1, slash), literal.slice(slash + 1));
    }
    return false;
  } catch {
    return true;
  }
}

/** Undefined where Oxc cannot be asked: the code is too deep for it, or addons are forbidden. */
function quickErrors(unit: Unit): Diagnostic[] | undefined {
  try {
    return unit.scanned.scanner.deepNestingAt() === undefined ? errorsByOxc(unit) : undefined;
  } catch {
    return undefined;
  }
}

function throwFirstError(unit: Unit): void {
  const { settings, scanned } = unit;
  const hadTypes = isTypeScript(settings.filename);
  // Oxc has just read TypeScript, to remove its types.
  const errors = hadTypes ? [] : quickErrors(unit);
  if (scanned.scanner.mayExceedReference) {
    if (errors?.[0]) throw errorAt(unit, errors[0]);
  } else if (settings.validate || errors?.length !== 0 || hasBadRegExp(unit)) {
    if (hadTypes) checkStripped(unit);
    else readSource(scanned.source, settings, true);
  }
}

/** A bundler places an error itself where its line is unchanged, and may know more syntax than we. */
function isLeftToBundler({ code, scanned, settings }: Unit, error: unknown): boolean {
  if (settings.format !== "any" || isTypeScript(settings.filename) || !isPositioned(error)) {
    return false;
  }
  const lineIn = (text: string) => text.split(lineTerminatorSequence)[error.line - 1];
  return lineIn(scanned.source) === lineIn(code);
}

/**
 * An engine would report a syntax error at its place in the compiled code, and no hook hears of it.
 * So Oxc, which is quick, looks for signs of one, and only then does the reference parser read.
 */
export function checkSyntax(unit: Unit): Unit {
  if (isPlainJavaScript(unit.settings.filename) && unit.code === unit.scanned.source) return unit;
  try {
    throwFirstError(unit);
  } catch (error) {
    if (!isLeftToBundler(unit, error)) throw error;
  }
  return unit;
}
