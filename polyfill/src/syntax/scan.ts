/** The scanner together with the parsers that it may need. */
import type { Program } from "acorn";
import { type Problem, syntaxError } from "../text/errors.ts";
import { Integers } from "./integers.ts";
import { checkSourceLength, outOfStack } from "./limits.ts";
import { findMissingSemicolon, type Reading, startsLine } from "./missing-semicolon.ts";
import type { SourceType } from "./nodes.ts";
import { canLoadOxc, runOxc } from "./oxc/oxc.ts";
import { oxcReferee } from "./oxc/referee.ts";
import { reasons } from "./problems.ts";
import { parseAs, parseAsCommonJSOrModule, type Verdict } from "./reference/parse.ts";
import { Fault } from "./scanner/code.ts";
import { type Referee, type Scanned, Scanner, type ScannerOptions } from "./scanner/scanner.ts";

export interface ScanOptions extends Omit<ScannerOptions, "tokens"> {
  filename: string;
  /** Checks the JavaScript around the JSX too. TypeScript is checked as its types are removed. */
  validate?: boolean | undefined;
  /** Lists the tokens. */
  sourceMap?: boolean | undefined;
}

export type { Scanned };

/** One file's scan. The reference parser reads the file at most once, and only if it must. */
class Scan {
  readonly scanner: Scanner;
  private readonly options: ScanOptions;
  private cachedVerdict: Verdict | undefined;
  /** Each `<` that starts a line, and goes on with the line before. */
  private readonly leadingOperators: number[] = [];

  constructor(source: string, options: ScanOptions) {
    const { sourceType, typescript, jsx, tolerant, findsTopLevel } = options;
    const tokens = options.sourceMap ? new Integers(source.length >> 2) : undefined;
    const oxc = oxcReferee(() => this.scanner);
    const referee = typescript ? oxc : this.referenceReferee(oxc);
    const settings = { sourceType, typescript, jsx, tolerant, findsTopLevel, tokens };
    const startsOperand: Referee["startsOperand"] = (offset, ...context) => {
      if (referee.startsOperand(offset, ...context)) return true;
      if (source[offset] === "<" && startsLine(source, offset)) this.leadingOperators.push(offset);
      return false;
    };
    this.scanner = new Scanner(source, settings, { ...referee, startsOperand });
    this.options = options;
  }

  private verdict(): Verdict {
    const { source, isModule } = this.scanner;
    const goal = isModule ? "module" : this.options.sourceType;
    this.cachedVerdict ??=
      goal === "detect" ? parseAsCommonJSOrModule(source) : parseAs(source, goal);
    return this.cachedVerdict;
  }

  /** Oxc takes over behind syntax that the reference parser does not know, such as a decorator. */
  private referenceReferee(oxc: Referee): Referee {
    const startsOperand: Referee["startsOperand"] = (offset, ...context) => {
      const { operands, problem } = this.verdict();
      if (operands.has(offset)) return true;
      if (!problem || problem.offset >= offset) return false;
      if (!canLoadOxc()) throw new Fault(problem);
      return oxc.startsOperand(offset, ...context);
    };
    return { ...oxc, startsOperand };
  }

  sourceType(): SourceType {
    const { sourceType, typescript } = this.options;
    if (sourceType !== "detect") return sourceType;
    if (this.scanner.hasModuleSyntax) return "module";
    return typescript ? "commonjs" : this.verdict().sourceType;
  }

  firstProblem(): Problem | undefined {
    const { scanner } = this;
    const { validate, typescript } = this.options;
    const fault = scanner.scan();
    if (typescript) return fault;
    if (!validate && (fault || !(scanner.needsParser || scanner.suspect))) return fault;
    let { problem } = this.verdict();
    // A slip before the literal may have misled the scanner. Within it, the scanner explains more.
    if (fault) return problem && problem.offset < scanner.literalStart ? problem : fault;
    // acorn's stack holds only some 120 levels of `{list.map((x) => (<a>`.
    if (problem?.reason === outOfStack(0).reason && canLoadOxc())
      [problem] = this.oxcProblems("jsx");
    if (!problem) return undefined;
    const cause = scanner.blame(problem);
    const { offset } = problem;
    const isInJsx = scanner.literals.some(({ start, end }) => start <= offset && offset < end);
    return validate || isInJsx || cause !== problem ? cause : undefined;
  }

  /** The error to report in place of `found`, if a semicolon is missing before an element. */
  missingSemicolon(found: Problem | undefined): Problem | undefined {
    const { scanner, options } = this;
    if (options.tolerant) return undefined;
    const isAdjacent =
      found?.reason === reasons.adjacent && startsLine(scanner.source, found.offset);
    const operators = [...this.leadingOperators, ...(isAdjacent ? [found.offset] : [])];
    const offset = findMissingSemicolon(this.reading(found), operators, (source) => {
      const mended = new Scan(source, options);
      return mended.reading(mended.scanner.scan());
    });
    if (offset === undefined) return undefined;
    const followsElement = isAdjacent && offset === found.offset;
    return { offset, reason: followsElement ? reasons.adjacentLines : reasons.missingSemicolon };
  }

  private reading(found: Problem | undefined): Reading {
    const { scanner, options } = this;
    // Oxc places this error elsewhere, and the scanner forgets the element before it.
    const adjacentAt = found?.reason === reasons.adjacent ? found.offset : Infinity;
    const parserErrors = (): (Problem | undefined)[] => {
      if (options.typescript) return this.oxcProblems("tsx");
      // The reference parser would stop at a decorator.
      if (scanner.mayNeedLowering && canLoadOxc()) return this.oxcProblems("jsx");
      return [this.verdict().problem];
    };
    return {
      source: scanner.source,
      errorFrom: (offset) =>
        parserErrors().reduce(
          (first, error) =>
            error && error.offset >= offset ? Math.min(first, error.offset) : first,
          adjacentAt,
        ),
      hasElementAt: (offset) =>
        adjacentAt < Infinity || scanner.literals.some((literal) => literal?.start === offset),
    };
  }

  oxcProblems(lang: "jsx" | "tsx"): Problem[] {
    const { scanner } = this;
    const { sourceType } = this.options;
    return runOxc(scanner.source, { lang, sourceType }, scanner.suspiciousAt()).problems;
  }
}

function isValidOnlyAsTypeScript(source: string, options: ScanOptions): boolean {
  if (options.typescript || !canLoadOxc()) return false;
  const asTsx = new Scan(source, { ...options, typescript: true });
  if (asTsx.firstProblem() || asTsx.scanner.suspiciousAt() !== undefined) return false;
  return asTsx.oxcProblems("tsx").length === 0 && asTsx.oxcProblems("jsx").length > 0;
}

/** Finds the JSX of a file. Throws a positioned SyntaxError for a fault in it. */
export function scan(source: string, options: ScanOptions): Scanned {
  checkSourceLength(source, options.filename);
  const file = new Scan(source, options);
  const found = file.firstProblem();
  const problem = file.missingSemicolon(found) ?? found;
  if (problem) {
    // Oxc lets TypeScript import and export in any goal.
    const isTypeScript =
      problem.reason !== reasons.moduleSyntax && isValidOnlyAsTypeScript(source, options);
    const cause = isTypeScript ? { offset: problem.offset, reason: reasons.types } : problem;
    throw syntaxError(source, options.filename, cause);
  }
  return file.scanner.result(file.sourceType());
}

/** The reference parser's tree, with locations. */
export function parseProgram(source: string, filename: string, sourceType: SourceType): Program {
  checkSourceLength(source, filename);
  const { program, problem } = parseAs(source, sourceType, true);
  if (program) return program;
  // The scanner explains more.
  scan(source, { filename, sourceType, typescript: false, validate: true });
  throw syntaxError(source, filename, problem as Problem);
}
