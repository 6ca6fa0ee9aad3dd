/** The scanner without any parser, for a loader that loads one only when it must. */
import { Integers } from "../text/integers.ts";
import type { ParsedSource, SourceType } from "./nodes.ts";
import { ScanFailure } from "./scanner/code.ts";
import { Scanner } from "./scanner/scanner.ts";

function giveUp(): never {
  throw new ScanFailure({ offset: 0, reason: "Only a parser can tell." });
}

function scanned(
  source: string,
  sourceType: SourceType | "detect",
  tokens?: Integers,
): Scanner | undefined {
  const referee = { startsOperand: giveUp, holdsCommaOperator: giveUp };
  const scanner = new Scanner(source, { sourceType, typescript: false, tokens }, referee);
  return scanner.scan() || scanner.needsParser || scanner.likelyCause ? undefined : scanner;
}

/** A module's JSX and tokens. Undefined if there is an error, or something that needs a parser. */
export function scanAlone(source: string): ParsedSource | undefined {
  return scanned(source, "module", new Integers())?.result("module");
}

/** False only for JavaScript that certainly holds no JSX. */
export function mayHoldJsx(source: string): boolean {
  const mayAs = (goal: "module" | "detect"): boolean =>
    scanned(source, goal)?.literals.length !== 0;
  // What follows `<!--` is a comment in a script, but code in a module.
  return source.includes("<") && (mayAs("detect") || (source.includes("<!--") && mayAs("module")));
}
