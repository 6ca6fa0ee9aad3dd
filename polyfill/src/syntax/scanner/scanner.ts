import type { Diagnostic } from "../../text/errors.ts";
import { Integers } from "../../text/integers.ts";
import { type Edit, type Span, splice } from "../../text/splicer.ts";
import { lessThanAfterElement, reasons } from "../error-messages.ts";
import { isStackOverflow, outOfStack } from "../limits.ts";
import type { JSXLiteral, ParsedSource, SourceType } from "../nodes.ts";
import { Tokens } from "../tokens.ts";
import { directivesEnd, firstLineEnd, matchEnd, startsClosingTag } from "./characters.ts";
import { type CodeOptions, CodeScanner, ScanFailure } from "./code.ts";
import { ElementReader } from "./elements.ts";
import { commentBeforeRoot, withArrowHint } from "./error-hints.ts";
import { Next } from "./position.ts";
import { mayBeTypeParameters, startsTypeParameters } from "./type-syntax.ts";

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
  /** Leaves a literal that has an error as it is, and goes on after its `<`. */
  tolerant?: boolean | undefined;
  findsTopLevel?: boolean | undefined;
}

export interface Scanned extends ParsedSource {
  failures: Scanner["failures"];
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
  readonly failures: (Diagnostic & { start: number })[] = [];
  /** Where the last outermost literal starts. */
  literalStart = 0;

  private readonly reader = new ElementReader(this);
  /** For each literal that is being read: its start, and where the code in its braces starts. */
  private readonly openLiterals: number[] = [];
  /** Each `<T>(` that is no element, and is taken for type parameters. */
  private readonly givenUp = new Map<number, [failure: Diagnostic, openLiterals: number[]]>();
  private firstComma = -1;
  private tokens: Tokens | undefined;

  constructor(source: string, options: ScannerOptions, referee: Referee) {
    super(source, options);
    this.referee = referee;
  }

  /** The first error in the JSX, if there is one. */
  scan(): Diagnostic | undefined {
    try {
      this.code(firstLineEnd(this.source));
      return undefined;
    } catch (failure) {
      if (failure instanceof ScanFailure) return this.causeOf(failure.diagnostic);
      if (isStackOverflow(failure)) return outOfStack(this.bracket.start);
      throw failure;
    }
  }

  /** The cause of an error that the scanner or a later parser has found. */
  causeOf(diagnostic: Diagnostic): Diagnostic {
    // This one is found in valid code, so nothing before it is wrong.
    if (diagnostic.reason === reasons.comparison) return diagnostic;
    try {
      for (const [start, [failure, openLiterals]] of this.givenUp) {
        if (start <= diagnostic.offset && this.startsOperand(start, false, openLiterals))
          return failure;
      }
    } catch (failure) {
      // The referee has run into a limit, and the error stands as it was found.
      if (!(failure instanceof ScanFailure)) throw failure;
    }
    return this.likelyCause && this.likelyCause.offset <= diagnostic.offset
      ? this.likelyCause
      : diagnostic;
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
    if (isOperator) this.likelyCause ??= commentBeforeRoot(source, start);
    if (isOperator && !followsAngle) return -1;

    const literalCount = this.literals.length;
    const landmarkCount = this.landmarks.length;
    const tokenCount = options.tokens?.length ?? 0;
    const outcome = this.tryLiteral(start);
    if (typeof outcome === "number") {
      // In a type, the closing tag that was found could only stand in a string or a comment.
      const isDoubtful =
        mayBeType && (position === Next.Either || mayQuote.test(source.slice(start, outcome)));
      if (isDoubtful ? this.startsOperand(start, followsAngle) : !isOperator) return outcome;
      // Once the element is in parentheses, TypeScript would take `a < b > <c />` for a call.
      if (followsAngle && position === Next.Either && this.failures.length === 0) {
        throw new ScanFailure({ offset: start, reason: reasons.comparison });
      }
    }
    this.literals.length = literalCount;
    this.landmarks.length = landmarkCount;
    if (options.tokens) options.tokens.length = tokenCount;
    if (typeof outcome === "number" || isOperator) return -1;
    if (mayBeType && startsTypeParameters(source, start)) return -1;
    if (mayBeType) this.givenUp.set(start, [outcome, [...this.openLiterals]]);
    else if (options.tolerant && !this.braces) this.failures.push({ ...outcome, start });
    else throw new ScanFailure(outcome);
    return -1;
  }

  /** The literal's end, or its error. After an error, all is as it was before the `<`. */
  private tryLiteral(start: number): number | Diagnostic {
    const { bracket, braces, firstComma, functionDepth, likelyCause, openLiterals, reader } = this;
    const open = openLiterals.length;
    const { depth } = reader;
    const parts = reader.parts.length;
    try {
      return this.readLiteral(start);
    } catch (failure) {
      if (!(failure instanceof ScanFailure)) throw failure;
      Object.assign(this, { bracket, braces, firstComma, functionDepth, likelyCause });
      openLiterals.length = open;
      reader.depth = depth;
      reader.parts.length = parts;
      return withArrowHint(this.source, start, failure.diagnostic);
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
  deepNestingAt(offset = this.source.length): number | undefined {
    return this.bracket.deepNestingAt(offset);
  }

  /** Scans the source again, unless this scan has listed the tokens. */
  readonly readTokens = (): Tokens => {
    if (this.tokens) return this.tokens;
    const starts = this.options.tokens ?? new Integers(this.source.length >> 2);
    if (!this.options.tokens) {
      new Scanner(this.source, { ...this.options, tokens: starts }, this.referee).scan();
    }
    this.tokens = new Tokens(this.source, starts);
    return this.tokens;
  };

  /** Whether the source has a decorator, or a word that may begin an `accessor` or `using` declaration. */
  mayHave(syntax: "@" | "accessor" | "using"): boolean {
    return this.landmarks.some((offset) => this.source.startsWith(syntax, offset));
  }

  /** Whether it may have syntax at which the reference parser would stop. */
  get mayExceedReference(): boolean {
    return this.mayHave("@") || this.mayHave("accessor");
  }

  result(sourceType: SourceType): Scanned {
    const { source, literals, topLevelLiterals, failures } = this;
    return {
      source,
      sourceType,
      literals,
      topLevelLiterals,
      tokenStarts: this.options.tokens,
      readTokens: this.readTokens,
      directivesEnd: directivesEnd(source),
      failures,
      scanner: this,
    };
  }
}

/**
 * The code from `start` to `end` without its JSX, and with the same syntax around it.
 * `openLiterals` has two offsets for each literal that holds `end`: its start, and that of the code
 * in its braces. `literals` may have gaps.
 */
export function withoutJsx(
  source: string,
  start: number,
  end: number,
  literals: readonly (Span | undefined)[],
  openLiterals: readonly number[] = [],
): string {
  const edits: Edit[] = [];
  const replace = (from: number, to: number, text: string): void => {
    if (from >= start && to <= end) edits.push({ start: from - start, end: to - start, text });
  };
  for (let index = 0; index < openLiterals.length; index += 2) {
    replace(openLiterals[index] as number, openLiterals[index + 1] as number, "[");
  }
  for (const literal of literals) if (literal) replace(literal.start, literal.end, " 0 ");
  return splice({ code: source.slice(start, end) }, edits).code;
}
