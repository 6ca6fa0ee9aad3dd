/** Oxc's transformer shows no tree, so it answers by where it finds an error in a probe. */
import { outOfStack } from "../limits.ts";
import { Fault } from "../scanner/code.ts";
import type { Referee, Scanner } from "../scanner/scanner.ts";
import { type Diagnostic, runOxc } from "./oxc.ts";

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

export function oxcReferee(scannerOf: () => Scanner): Referee {
  let charactersParsed = 0;

  function problemsOf(probe: string, offset: number): Diagnostic[] {
    const scanner = scannerOf();
    const { options, isModule } = scanner;
    charactersParsed += probe.length;
    if (charactersParsed > maxCharactersParsed)
      throw new Fault({ offset, reason: tooManyQuestions });
    const lang = options.typescript ? (options.jsx === false ? "ts" : "tsx") : "jsx";
    const sourceType = isModule ? "module" : options.sourceType;
    const { problems } = runOxc(probe, { lang, sourceType }, scanner.suspiciousAt(offset));
    if (problems[0]?.reason === outOfStack(0).reason) throw new Fault(problems[0]);
    return problems;
  }

  return {
    startsOperand(offset, codeBefore, followsAngle) {
      const before = codeBefore();
      const faultsWith = (ending: string): number[] =>
        problemsOf(`${before}${ending} `, offset)
          .map((problem) => problem.offset - before.length)
          .filter((at) => at < ending.length);
      const faults = faultsWith(operandLike(scannerOf().source, offset, followsAngle));
      if (faults.some((at) => at >= 0)) return false;
      // Oxc may have stopped at an earlier fault. That must stay for the next parser to find, and
      // an element in parentheses would make a valid call of `++1`.
      return faults.length === 0 || faultsWith("(0).a").length > 0;
    },
    // A computed key holds one expression.
    holdsCommaOperator(code) {
      const probe = `async function* f() { ({ [${code}\n]: 0 }) }`;
      return problemsOf(probe, 0).some(({ offset }) => probe[offset] === ",");
    },
  };
}
