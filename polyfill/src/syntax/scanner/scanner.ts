import type { Problem } from "../../text/errors.ts";
import { isStackOverflow, outOfStack } from "../limits.ts";
import type { JSXLiteral, ParsedSource, SourceType } from "../nodes.ts";
import { lessThanAfterElement, reasons } from "../problems.ts";
import { matchEnd, startsClosingTag } from "./characters.ts";
import { type CodeOptions, CodeScanner, Fault } from "./code.ts";
import { ElementReader } from "./elements.ts";
import { Next } from "./position.ts";
import { directivesEnd, firstLineEnd } from "./prologue.ts";
import { commentBeforeRoot, withArrowHint } from "./slips.ts";
import { mayBeTypeParameters, startsTypeParameters } from "./type-syntax.ts";
import { withoutJsx } from "./without-jsx.ts";

/** A parser, for what the tokens cannot tell. */
export interface Referee {
  /** Whether an operand begins at `offset`. `codeBefore` gives what precedes it, without JSX. */
  startsOperand(offset: number, codeBefore: () => string, followsAngle: boolean): boolean;
  /** Whether TypeScript without JSX is several expressions. */
  holdsCommaOperator(code: string): boolean;
}

const assignment = /(?:[-+*/%&|^?]|[*&|?<>]{2,3})?=(?![=>])|\+\+|--|(?:of|in)\b/y;
const mayQuote = /["'`]|\/[/*]/;

export interface ScannerOptions extends CodeOptions {
  /** False for TypeScript in which `<` never starts an element. */
  jsx?: boolean | undefined;
  /** Leaves a literal that has a fault as it is, and goes on after its `<`. */
  tolerant?: boolean | undefined;
  findsTopLevel?: boolean | undefined;
}

export interface Scanned extends ParsedSource {
  faults: Scanner["faults"];
  scanner: Scanner;
}

/** Finds the JSX of a file in one pass. */
export class Scanner extends CodeScanner {
  declare readonly options: ScannerOptions;
  readonly referee: Referee;
  /** By start. One that is still being read has no entry yet, but has its place. */
  readonly literals: JSXLiteral[] = [];
  readonly topLevelLiterals = new Set<JSXLiteral>();
  /** What was wrong with each literal that a tolerant scan left as it is. */
  readonly faults: (Problem & { start: number })[] = [];
  /** Where the last outermost literal starts. */
  literalStart = 0;

  private readonly reader = new ElementReader(this);
  /** For each literal that is being read: its start, and where the code in its braces starts. */
  private readonly openLiterals: number[] = [];
  /** Each `<T>(` that is no element, and is taken for type parameters. */
  private readonly givenUp = new Map<number, [fault: Problem, openLiterals: number[]]>();
  private firstComma = -1;

  constructor(source: string, options: ScannerOptions, referee: Referee) {
    super(source, options);
    this.referee = referee;
  }

  /** The first fault in the JSX, if there is one. */
  scan(): Problem | undefined {
    try {
      this.code(firstLineEnd(this.source));
      return undefined;
    } catch (fault) {
      if (fault instanceof Fault) return this.blame(fault.problem);
      if (isStackOverflow(fault)) return outOfStack(this.bracket.start);
      throw fault;
    }
  }

  /** The cause of a problem that the scanner or a later parser has found. */
  blame(problem: Problem): Problem {
    // This one is found in valid code, so nothing before it is at fault.
    if (problem.reason === reasons.comparison) return problem;
    try {
      for (const [start, [fault, openLiterals]] of this.givenUp) {
        if (start <= problem.offset && this.startsOperand(start, false, openLiterals)) return fault;
      }
    } catch (fault) {
      // The referee has run into a limit, and the problem stands as it was found.
      if (!(fault instanceof Fault)) throw fault;
    }
    return this.suspect && this.suspect.offset <= problem.offset ? this.suspect : problem;
  }

  protected startsOperand(
    offset: number,
    followsAngle = false,
    openLiterals = this.openLiterals,
  ): boolean {
    const codeBefore = (): string =>
      withoutJsx(this.source, 0, offset, this.literals, openLiterals);
    return this.referee.startsOperand(offset, codeBefore, followsAngle);
  }

  protected literal(start: number, position: Next): number {
    const { source, options } = this;
    if (options.jsx === false || this.givenUp.has(start)) return -1;
    const mayBeType = options.typescript && mayBeTypeParameters(source, start);
    const followsAngle = options.typescript && source[this.lastEnd - 1] === ">";
    const isOperator =
      !mayBeType && position === Next.Either && !this.startsOperand(start, followsAngle);
    if (isOperator) this.suspect ??= commentBeforeRoot(source, start);
    if (isOperator && !followsAngle) return -1;

    const literalCount = this.literals.length;
    const tokenCount = options.tokens?.length ?? 0;
    const outcome = this.tryLiteral(start);
    if (typeof outcome === "number") {
      // In a type, the closing tag that was found could only stand in a string or a comment.
      const isDoubtful =
        mayBeType && (position === Next.Either || mayQuote.test(source.slice(start, outcome)));
      if (isDoubtful ? this.startsOperand(start, followsAngle) : !isOperator) return outcome;
      // Once the element is in parentheses, TypeScript would take `a < b > <c />` for a call.
      if (followsAngle && position === Next.Either && this.faults.length === 0) {
        throw new Fault({ offset: start, reason: reasons.comparison });
      }
    }
    this.literals.length = literalCount;
    if (options.tokens) options.tokens.length = tokenCount;
    if (typeof outcome === "number" || isOperator) return -1;
    if (mayBeType && startsTypeParameters(source, start)) return -1;
    if (mayBeType) this.givenUp.set(start, [outcome, [...this.openLiterals]]);
    else if (options.tolerant && !this.braces) this.faults.push({ ...outcome, start });
    else throw new Fault(outcome);
    return -1;
  }

  /** The literal's end, or its fault. After a fault, all is as it was before the `<`. */
  private tryLiteral(start: number): number | Problem {
    const { bracket, braces, firstComma, functionDepth, suspect, openLiterals, reader } = this;
    const open = openLiterals.length;
    const { depth } = reader;
    const parts = reader.parts.length;
    try {
      return this.readLiteral(start);
    } catch (fault) {
      if (!(fault instanceof Fault)) throw fault;
      Object.assign(this, { bracket, braces, firstComma, functionDepth, suspect });
      openLiterals.length = open;
      reader.depth = depth;
      reader.parts.length = parts;
      return withArrowHint(this.source, start, fault.problem);
    }
  }

  private readLiteral(start: number): number {
    const { source, literals, openLiterals, isTopLevel } = this;
    const isNested = this.braces !== undefined;
    if (isNested && startsClosingTag(source, start)) this.fail(this.unclosedBracket());
    if (!isNested) this.literalStart = start;
    // A literal ends after those inside it, but is listed before them.
    const index = literals.push(undefined as never) - 1;
    openLiterals.push(start, start);
    const literal = this.reader.element(start);
    openLiterals.pop();
    openLiterals.pop();
    literals[index] = literal;
    if (isTopLevel && this.options.findsTopLevel) this.topLevelLiterals.add(literal);

    const next = this.tokenStart(literal.end);
    if (source.startsWith("=>", next)) this.fail({ offset: start, reason: reasons.parameter });
    if (source[next] === "<" && source[next + 1] !== "<" && source[next + 1] !== "=") {
      const endsParent = isNested && startsClosingTag(source, next);
      this.fail(endsParent ? this.unclosedBracket() : lessThanAfterElement(source, next));
    }
    // It may be written as a call, and engines refuse an assignment to that only as it runs.
    this.needsParser ||= matchEnd(assignment, source, this.behind(")", next)) >= 0;
    return literal.end;
  }

  /** Walks the code that starts at `from` in the JSX braces at `brace`. Returns their `}`. */
  inBraces(brace: number, from: number): number {
    const { braces, firstComma, functionDepth, openLiterals } = this;
    openLiterals[openLiterals.length - 1] = from;
    this.open(brace, Next.Either);
    this.braces = this.bracket;
    this.firstComma = -1;
    const firstLiteral = this.literals.length;
    const end = this.code(from);
    if (end === this.source.length) this.fail(this.unclosedBracket());
    // In TypeScript, a comma may also part type arguments.
    const holdsOperator =
      this.firstComma >= 0 &&
      (!this.options.typescript ||
        this.referee.holdsCommaOperator(
          withoutJsx(this.source, from, end, this.literals.slice(firstLiteral)),
        ));
    if (holdsOperator) this.fail({ offset: this.firstComma, reason: reasons.comma });
    // The next parser would find this only behind the braces. An editor completes `{a.}`.
    if (this.endsInOperator && !this.options.tolerant) {
      this.fail({ offset: end, reason: reasons.unfinished });
    }
    this.close();
    this.braces = braces;
    this.firstComma = firstComma;
    this.functionDepth = functionDepth;
    return end;
  }

  protected separatorInBraces(offset: number): void {
    if (this.source[offset] === ";") this.fail({ offset, reason: reasons.semicolon });
    if (this.firstComma < 0) this.firstComma = offset;
  }

  /** Where the code up to `offset` may be nested too deeply for Oxc, if anywhere. */
  suspiciousAt(offset = this.source.length): number | undefined {
    return this.bracket.suspiciousAt(offset);
  }

  result(sourceType: SourceType): Scanned {
    const { source, literals, topLevelLiterals, faults } = this;
    const { tokens } = this.options;
    return {
      source,
      sourceType,
      literals,
      topLevelLiterals,
      tokens,
      directivesEnd: directivesEnd(source),
      faults,
      scanner: this,
    };
  }
}
