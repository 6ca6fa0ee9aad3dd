/** Oxc's transformer shows no tree, so it answers by where it finds an error in a probe. */
import { outOfStack } from "../limits.ts";
import type { Span } from "../nodes.ts";
import { ScanFailure } from "../scanner/code.ts";
import { type Referee, Scanner, withoutJsx } from "../scanner/scanner.ts";
import { type OxcDiagnostic, runOxc } from "./oxc.ts";

/** Each question costs a parse of the code before it. This is a few seconds' worth. */
const maxCharactersParsed = 200_000_000;

const tooManyQuestions =
  "In too many places of this file, only a parser can tell what < or / means. Put a semicolon before each line that starts with one.";

/**
 * Valid only as an operand. It starts with the same token, by which TypeScript may end a type. After
 * `>` the question is rather whether type arguments have ended, and a `/` shows that.
 */
function operandLike(source: string, offset: number, followsAngle: boolean): string {
  if (source[offset] === "<" && !followsAngle) return "<a/>";
  return source[offset + 1] === "=" ? "/=;/" : "/;/";
}

/** What reads as JSX, to keep Oxc's own grammar of it out of a probe. It decides no answer. */
function likelyLiterals({ source, options }: Scanner): Span[] {
  const referee = {
    startsOperand: (at: number) => source[at] === "<",
    holdsCommaOperator: () => false,
  };
  const scanner = new Scanner(source, { ...options, tolerant: true, tokens: undefined }, referee);
  scanner.scan();
  return scanner.literals.filter(Boolean);
}

export function oxcReferee(scannerOf: () => Scanner): Referee {
  let allLiterals: Span[] | undefined;
  let charactersParsed = 0;

  function diagnosticsOf(probe: string, offset: number): OxcDiagnostic[] {
    const scanner = scannerOf();
    const { options, isModule } = scanner;
    charactersParsed += probe.length;
    if (charactersParsed > maxCharactersParsed)
      throw new ScanFailure({ offset, reason: tooManyQuestions });
    const lang = options.typescript ? (options.jsx === false ? "ts" : "tsx") : "jsx";
    const sourceType = isModule ? "module" : options.sourceType;
    const { diagnostics } = runOxc(probe, { lang, sourceType }, scanner.deepNestingAt(offset));
    if (diagnostics[0]?.reason === outOfStack(0).reason) throw new ScanFailure(diagnostics[0]);
    return diagnostics;
  }

  /**
   * Oxc tries some arrow functions whole before it accepts them, as in `a ? (b: B): C => d : e`. If
   * a probe ends inside one, Oxc goes back and finds an error in its head. So this probe has the rest
   * of the file too. Undefined if the error stays, with and without an operand at `offset`.
   */
  function askWithRest(offset: number, operand: string): boolean | undefined {
    const { source } = scannerOf();
    allLiterals ??= likelyLiterals(scannerOf());
    const before = withoutJsx(source, 0, offset, allLiterals);
    const rest = source[offset] + withoutJsx(source, offset + 1, source.length, allLiterals);
    const isValid = (inserted: string): boolean =>
      diagnosticsOf(before + inserted + rest, offset).every(
        (diagnostic) => diagnostic.offset > before.length + inserted.length,
      );
    if (isValid(`${operand} + `)) return true;
    return isValid("") ? false : undefined;
  }

  return {
    startsOperand(offset, codeBefore, followsAngle) {
      const before = codeBefore();
      const errorsWith = (ending: string): number[] =>
        diagnosticsOf(`${before}${ending} `, offset)
          .map((diagnostic) => diagnostic.offset - before.length)
          .filter((at) => at < ending.length);
      const operand = operandLike(scannerOf().source, offset, followsAngle);
      const failures = errorsWith(operand);
      if (failures.some((at) => at >= 0)) return false;
      if (failures.length === 0) return true;
      // A mistake before the offset must stay for the next parser to find, and an element in
      // parentheses would make a valid call of `++1`.
      return askWithRest(offset, operand) ?? errorsWith("(0).a").length > 0;
    },
    // A computed key holds one expression.
    holdsCommaOperator(code) {
      const probe = `async function* f() { ({ [${code}\n]: 0 }) }`;
      return diagnosticsOf(probe, 0).some(({ offset }) => probe[offset] === ",");
    },
  };
}
