import type { Problem } from "../errors.ts";
import type { Integers } from "../integers.ts";
import type { SourceType } from "../nodes.ts";
import { unclosedBracket } from "../problems.ts";
import {
  holdsLineEnd,
  Kind,
  kinds,
  lineEnd,
  matchEnd,
  regularExpressionEnd,
  stringEnd,
  templateTextEnd,
  triviaEnd,
  wordEnd,
} from "./characters.ts";
import { level, link, Nesting } from "./nesting.ts";
import { afterParentheses, afterWord, joinsLines, Next } from "./position.ts";

export interface CodeOptions {
  sourceType: SourceType | "detect";
  typescript: boolean;
  /** Gains the start of each token, for a source map. */
  tokens?: Integers | undefined;
}

/** Thrown inside the scanner, which may yet recover. It is no Error, to spare the stack trace. */
export class Fault {
  readonly problem: Problem;

  constructor(problem: Problem) {
    this.problem = problem;
  }
}

const closers: Record<string, string> = { "(": ")", "[": "]", "{": "}" };
const number = /[\w.]+/y;
const escapedName = /(?:\\u\{\w*\}|[\w$\\]|[^\0-\x7f\s])+/y;
const noFunction = Number.MAX_SAFE_INTEGER;

/** Walks the tokens of the code around JSX, and builds nothing. It leaves `<` to a subclass. */
export abstract class CodeScanner {
  readonly source: string;
  readonly options: CodeOptions;
  readonly nesting = new Nesting();
  /** A static import or export, or `import.meta`. */
  hasModuleSyntax = false;
  /** A decorator, or the word `accessor` or `using`. */
  mayNeedLowering = false;
  /** The likely cause of an error, should one follow. */
  suspect: Problem | undefined;

  /** The offset of each open bracket, and what follows its closer. */
  protected readonly openers: number[] = [];
  protected readonly afterClosers: Next[] = [];
  /** How many of those are open directly in the JSX braces that are being read, or -1 outside JSX. */
  protected base = -1;
  /** How many were open where the outermost function began. */
  protected functionDepth = noFunction;
  private next = Next.Operand;
  private lastStart = 0;
  private lastEnd = 0;

  constructor(source: string, options: CodeOptions) {
    this.source = source;
    this.options = options;
  }

  /** Reads the JSX at `start` and returns its end, or -1 if this `<` starts none. */
  protected abstract literal(start: number, next: Next): number;
  /** Asks a parser. */
  protected abstract startsOperand(offset: number): boolean;
  /** Meets a `,` or `;` that stands directly in JSX braces. */
  protected abstract separatorInBraces(offset: number): void;

  get isTopLevel(): boolean {
    return this.functionDepth === noFunction;
  }

  protected get endsInOperator(): boolean {
    return this.next === Next.Operand || this.next === Next.PropertyName;
  }

  get isModule(): boolean {
    const { sourceType } = this.options;
    return sourceType === "module" || (sourceType === "detect" && this.hasModuleSyntax);
  }

  /** Skips blanks and comments after `from`, with those of Annex B outside a module. */
  tokenStart(from: number): number {
    const { source } = this;
    let start = triviaEnd(source, from);
    while (!this.isModule && this.isHtmlComment(from, start)) {
      start = triviaEnd(source, lineEnd(source, start));
    }
    return start;
  }

  private isHtmlComment(lastEnd: number, start: number): boolean {
    const { source } = this;
    if (source.startsWith("<!--", start)) return true;
    return source.startsWith("-->", start) && (!lastEnd || holdsLineEnd(source, lastEnd, start));
  }

  /** Walks from `from` to the end of the file, or to the `}` that closes the JSX braces. */
  protected code(from: number): number {
    const { source, openers } = this;
    const { tokens } = this.options;
    this.next = Next.Operand;
    this.lastEnd = from;
    for (;;) {
      const start = this.tokenStart(this.lastEnd);
      if (start >= source.length) return source.length;
      const code = source.charCodeAt(start);
      if (code === 0x7d && openers.length === this.base) return start;
      tokens?.push(start);
      const end = this.token(start, kinds[code] as Kind);
      this.lastStart = start;
      this.lastEnd = end;
    }
  }

  /** Returns the token's end, and sets what may come next. */
  private token(start: number, kind: Kind): number {
    const { source } = this;
    switch (kind) {
      case Kind.Word:
        return this.word(start);
      case Kind.Opener:
        return this.opener(start);
      case Kind.Closer:
        return this.closer(start);
      case Kind.Separator:
        if (this.openers.length === this.base) this.separatorInBraces(start);
        this.separate(start);
        return this.operator(start + 1, 0);
      case Kind.RightOperator:
        if (!source.startsWith("=>", start)) return this.operator(start + 1, level);
        this.enterFunction();
        return this.operator(start + 2, level);
      case Kind.Dot:
        if (source.startsWith("...", start)) return this.operator(start + 3, link);
        return this.operator(start + 1, link, Next.PropertyName);
      case Kind.Quote:
        return this.string(start);
      case Kind.Digit:
        return this.operand(matchEnd(number, source, start));
      case Kind.LessThan:
        return this.lessThan(start);
      case Kind.GreaterThan:
        if (!this.options.typescript) return this.operator(start + 1, link);
        // It may close type arguments.
        if (this.nesting.floor > level) this.nesting.floor -= level;
        return this.operator(start + 1, link, Next.Either);
      case Kind.Backtick:
        return this.templateText(start);
      case Kind.Slash:
        return this.slash(start);
      case Kind.Sign:
        if (source[start + 1] !== source[start]) return this.operator(start + 1, link);
        return this.prefixOrPostfix(start, start + 2);
      case Kind.Bang:
        if (!this.options.typescript) return this.operator(start + 1, link);
        return this.prefixOrPostfix(start, start + 1);
      case Kind.Backslash:
        return this.operand(matchEnd(escapedName, source, start));
      default:
        this.mayNeedLowering ||= kind === Kind.At;
        return this.operator(start + 1, link);
    }
  }

  private operator(end: number, weight: number, next = Next.Operand): number {
    this.nesting.chain += weight;
    this.next = next;
    return end;
  }

  private operand(end: number): number {
    this.next = Next.OperatorOnSameLine;
    return end;
  }

  private lastWord(): string {
    return this.next === Next.ByWord ? this.source.slice(this.lastStart, this.lastEnd) : "";
  }

  private resolvedNext(): Next {
    if (this.next !== Next.ByWord) return this.next;
    return afterWord(this.lastWord(), this.isModule, this.options.typescript);
  }

  /** Whether the token at `start` begins an operand, is an operator, or may be either. */
  private positionOf(start: number): Next {
    const next = this.resolvedNext();
    if (next === Next.PropertyName) return Next.Operator;
    if (next !== Next.OperatorOnSameLine) return next;
    return holdsLineEnd(this.source, this.lastEnd, start) ? Next.Either : Next.Operator;
  }

  private word(start: number): number {
    const { source } = this;
    const end = wordEnd(source, start);
    if (this.next === Next.PropertyName) return this.operand(end);
    if (this.next !== Next.Operand && this.startsStatement(start, end)) this.separate(start);
    // Few words need a closer look, and their length and first letter rule out the others.
    const first = source.charCodeAt(start);
    if (
      end - start <= 8 &&
      (first === 0x61 || first === 0x65 || first === 0x69 || first === 0x75)
    ) {
      this.noteWord(source.slice(start, end), end);
    }
    return this.operator(end, level / 2, Next.ByWord);
  }

  private noteWord(word: string, end: number): void {
    if (word === "else") this.nesting.floor += level;
    else if (word === "using" || word === "accessor") this.mayNeedLowering = true;
    else if (!this.hasModuleSyntax && (word === "import" || word === "export")) {
      const { source } = this;
      const next = triviaEnd(source, end);
      this.hasModuleSyntax =
        source[next] === "."
          ? source.startsWith("meta", triviaEnd(source, next + 1))
          : this.openers.length === 0 && source[next] !== "(";
    }
  }

  /** Code without semicolons needs this to be told from one long chain. A wrong no does no harm. */
  private startsStatement(start: number, end: number): boolean {
    const { source, lastEnd } = this;
    const followsBrace = source.charCodeAt(lastEnd - 1) === 0x7d;
    if (!followsBrace && !holdsLineEnd(source, lastEnd, start)) return false;
    if (!followsBrace && this.resolvedNext() !== Next.OperatorOnSameLine) return false;
    return !joinsLines.test(source.slice(start, end)) && !joinsLines.test(this.lastWord());
  }

  private separate(offset: number): void {
    this.nesting.separate(offset);
    if (this.functionDepth >= this.openers.length) this.functionDepth = noFunction;
  }

  private enterFunction(): void {
    if (this.isTopLevel) this.functionDepth = this.openers.length;
  }

  protected open(start: number, afterCloser: Next): void {
    this.openers.push(start);
    this.afterClosers.push(afterCloser);
    this.nesting.open(start, 1);
  }

  protected close(offset: number): Next {
    this.openers.pop();
    this.nesting.close(offset);
    if (this.functionDepth > this.openers.length) this.functionDepth = noFunction;
    return this.afterClosers.pop() ?? Next.Either;
  }

  private opener(start: number): number {
    const code = this.source.charCodeAt(start);
    if (code === 0x7b) {
      // An object literal is an operand. A block or class counts as a function.
      if (this.isTopLevel && this.resolvedNext() !== Next.Operand) this.enterFunction();
      this.open(start, Next.Either);
    } else {
      const mayBeHeader = code === 0x28 && this.lastEnd - this.lastStart <= 5;
      this.open(start, mayBeHeader ? afterParentheses(this.lastWord()) : Next.OperatorOnSameLine);
    }
    return this.operator(start + 1, 0);
  }

  private closer(start: number): number {
    const { source } = this;
    const opener = this.openers.at(-1);
    if (opener === undefined) return this.operand(start + 1);
    // Outside JSX, the next parser reports a closer of the wrong kind.
    if (this.base >= 0) {
      const expected = closers[source.charAt(opener)] ?? "}";
      if (source[start] !== expected) {
        this.fail({ offset: start, reason: `Expected ${expected} before this ${source[start]}.` });
      }
    }
    this.next = this.close(start);
    return source.charCodeAt(opener) === 0x24 ? this.templateText(start) : start + 1;
  }

  private templateText(start: number): number {
    const end = templateTextEnd(this.source, start);
    if (this.source[end - 1] !== "{") return this.operator(end, link, Next.OperatorOnSameLine);
    this.open(end - 2, Next.Either);
    return this.operator(end, 0);
  }

  private string(start: number): number {
    const { source } = this;
    const end = stringEnd(source, start);
    if (end >= 0) return this.operand(end);
    if (this.base < 0) return this.operand(lineEnd(source, start));
    // After a word it is an apostrophe, in what was meant as text.
    if (this.positionOf(start) !== Next.Operand) this.fail(this.unclosedBracket(start));
    this.fail({ offset: start, reason: `This string has no closing ${source[start]}.` });
  }

  /** `++`, `--` and TypeScript's `!` leave the position as it was, unless they start a line. */
  private prefixOrPostfix(start: number, end: number): number {
    if (holdsLineEnd(this.source, this.lastEnd, start)) return this.operator(end, link);
    return this.operator(end, link, this.resolvedNext());
  }

  private slash(start: number): number {
    const position = this.positionOf(start);
    const end = position === Next.Operator ? -1 : regularExpressionEnd(this.source, start);
    if (end >= 0 && (position === Next.Operand || this.startsOperand(start))) {
      return this.operand(end);
    }
    if (this.base >= 0 && this.source[start + 1] === ">") this.fail(this.unclosedBracket(start));
    return this.operator(start + 1, link);
  }

  private lessThan(start: number): number {
    const { source } = this;
    const second = source[start + 1];
    if (second === "<" || second === "=") return this.operator(start + 2, level);
    const position = this.positionOf(start);
    const end = position === Next.Operator ? -1 : this.literal(start, position);
    if (end >= 0) return this.operand(end);
    // Valid as `a < /b>/`, but far more likely a closing tag.
    if (this.base >= 0 && second === "/") this.suspect ??= this.unclosedBracket(start);
    if (this.options.typescript) this.nesting.floor += level;
    return this.operator(start + 1, link);
  }

  /** Blames the innermost open bracket for what stands at `offset`. */
  protected unclosedBracket(offset: number): Problem {
    const opener = this.openers.at(-1) ?? offset;
    return unclosedBracket(opener, closers[this.source.charAt(opener)] ?? "}");
  }

  fail(problem: Problem): never {
    throw new Fault(this.suspect ?? problem);
  }
}
