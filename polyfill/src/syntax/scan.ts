/** The scanner together with the parsers that it may need. */
import type { Program } from "acorn";
import { type Diagnostic, syntaxError } from "../text/errors.ts";
import { Integers } from "../text/integers.ts";
import { reasons } from "./error-messages.ts";
import { checkSourceLength, outOfStack } from "./limits.ts";
import { findMissingSemicolon, type Reading, startsLine } from "./missing-semicolon.ts";
import type { SourceType } from "./nodes.ts";
import { canLoadOxc, runOxc } from "./oxc/oxc.ts";
import { oxcReferee } from "./oxc/referee.ts";
import { parseAs, parseAsCommonJSOrModule, type Verdict } from "./reference/parse.ts";
import { ScanFailure } from "./scanner/code.ts";
import { type Referee, type Scanned, Scanner, type ScannerOptions } from "./scanner/scanner.ts";

export interface ScanOptions extends Omit<ScannerOptions, "tokens"> {
  filename: string;
  /** Checks the JavaScript around the JSX too. TypeScript is checked as its types are removed. */
  validate?: boolean | undefined;
  listsTokens?: boolean | undefined;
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
    const tokens = options.listsTokens ? new Integers(source.length >> 2) : undefined;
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
      const { operands, diagnostic } = this.verdict();
      if (operands.has(offset)) return true;
      if (!diagnostic || diagnostic.offset >= offset) return false;
      if (!canLoadOxc()) throw new ScanFailure(diagnostic);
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

  firstError(): Diagnostic | undefined {
    const { scanner } = this;
    const { validate, typescript } = this.options;
    const failure = scanner.scan();
    if (typescript) return failure;
    if (!validate && (failure || !(scanner.needsParser || scanner.likelyCause))) return failure;
    let { diagnostic } = this.verdict();
    // A mistake before the literal may have misled the scanner. Within it, the scanner explains more.
    if (failure)
      return diagnostic && diagnostic.offset < scanner.literalStart ? diagnostic : failure;
    // acorn's stack holds only some 120 levels of `{list.map((x) => (<a>`.
    if (diagnostic?.reason === outOfStack(0).reason && canLoadOxc())
      [diagnostic] = this.oxcErrors("jsx");
    if (!diagnostic) return undefined;
    const cause = scanner.causeOf(diagnostic);
    const { offset } = diagnostic;
    const isInJsx = scanner.literals.some(({ start, end }) => start <= offset && offset < end);
    return validate || isInJsx || cause !== diagnostic ? cause : undefined;
  }

  /** The error to report in place of `found`, if a semicolon is missing before an element. */
  missingSemicolon(found: Diagnostic | undefined): Diagnostic | undefined {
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

  private reading(found: Diagnostic | undefined): Reading {
    const { scanner, options } = this;
    // Oxc places this error elsewhere, and the scanner forgets the element before it.
    const adjacentAt = found?.reason === reasons.adjacent ? found.offset : Infinity;
    const parserErrors = (): (Diagnostic | undefined)[] => {
      if (options.typescript) return this.oxcErrors("tsx");
      // The reference parser would stop at a decorator.
      if (scanner.mayExceedReference && canLoadOxc()) return this.oxcErrors("jsx");
      return [this.verdict().diagnostic];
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

  oxcErrors(lang: "jsx" | "tsx"): Diagnostic[] {
    const { scanner } = this;
    const { sourceType } = this.options;
    return runOxc(scanner.source, { lang, sourceType }, scanner.deepNestingAt()).diagnostics;
  }
}

function isValidOnlyAsTypeScript(source: string, options: ScanOptions): boolean {
  if (options.typescript || !canLoadOxc()) return false;
  const asTsx = new Scan(source, { ...options, typescript: true });
  if (asTsx.firstError() || asTsx.scanner.deepNestingAt() !== undefined) return false;
  return asTsx.oxcErrors("tsx").length === 0 && asTsx.oxcErrors("jsx").length > 0;
}

/** Finds the JSX of a file. Throws a positioned SyntaxError for an error in it. */
export function scan(source: string, options: ScanOptions): Scanned {
  checkSourceLength(source, options.filename);
  const file = new Scan(source, options);
  const found = file.firstError();
  const diagnostic = file.missingSemicolon(found) ?? found;
  if (diagnostic) {
    // Oxc lets TypeScript import and export in any goal.
    const isTypeScript =
      diagnostic.reason !== reasons.moduleSyntax && isValidOnlyAsTypeScript(source, options);
    const cause = isTypeScript ? { offset: diagnostic.offset, reason: reasons.types } : diagnostic;
    throw syntaxError(source, options.filename, cause);
  }
  return file.scanner.result(file.sourceType());
}

/** The reference parser's tree, with locations. */
export function parseProgram(source: string, filename: string, sourceType: SourceType): Program {
  checkSourceLength(source, filename);
  const { program, diagnostic } = parseAs(source, sourceType, true);
  if (program) return program;
  // The scanner explains more.
  scan(source, { filename, sourceType, typescript: false, validate: true });
  throw syntaxError(source, filename, diagnostic as Diagnostic);
}
