import type { Diagnostic } from "../../text/errors.ts";
import type { Integers } from "../../text/integers.ts";
import { unclosedBracket } from "../error-messages.ts";
import type { SourceType } from "../nodes.ts";
import { Bracket, LineStart, Weight } from "./bracket.ts";
import {
  Code,
  escapedName,
  holdsLineEnd,
  Kind,
  kinds,
  lineEnd,
  matchEnd,
  number,
  regularExpressionEnd,
  startsClosingTag,
  stringEnd,
  templateTextEnd,
  triviaEnd,
  wordEnd,
} from "./characters.ts";
import { afterParentheses, afterWord, joinsLines, Next } from "./position.ts";

export interface CodeOptions {
  sourceType: SourceType | "detect";
  typescript: boolean;
  /** Gains the start of each token, for a source map. */
  tokens?: Integers | undefined;
}

/** Thrown inside the scanner, which may yet recover. It is no Error, to spare the stack trace. */
export class ScanFailure {
  readonly diagnostic: Diagnostic;

  constructor(diagnostic: Diagnostic) {
    this.diagnostic = diagnostic;
  }
}

/** Of `(`, `[`, `{` or the `$` of `${`. */
const closerOf = (opener: number): number =>
  opener === 0x28 ? 0x29 : opener === 0x5b ? 0x5d : 0x7d;
/** Of a variable, or of a member of a class. */
const nameStart = /[\w$#\\["'\x80-\uffff]|\.\d/y;

/** By first letter, a bit for the length of each word that `noteWord` knows. It rules out most. */
const notableLengths = new Int32Array(128);
for (const word of ["else", "using", "accessor", "import", "export"]) {
  (notableLengths[word.charCodeAt(0)] as number) |= 1 << word.length;
}

const noFunction = 2 ** 30 - 1;

/** Walks the tokens of the code around JSX, and builds nothing. It leaves `<` to a subclass. */
export abstract class CodeScanner {
  readonly source: string;
  readonly options: CodeOptions;
  /** The innermost that is open. */
  bracket = new Bracket(undefined, 0, Next.Either, 0);
  /** A static import or export, or `import.meta`. */
  hasModuleSyntax = false;
  /** Whether the goal is known to be a module. */
  isModule: boolean;
  /** Where each regular expression and `@` starts, and each `accessor` and `using` that may be a keyword. */
  readonly landmarks: number[] = [];
  /** Whether an early error of JSX may remain that only a parser can find. */
  needsParser = false;
  /** The likely cause of an error, should one follow. */
  likelyCause: Diagnostic | undefined;

  /** The JSX braces that are being read. */
  protected braces: Bracket | undefined;
  /** The depth of brackets at which the outermost function began. */
  protected functionDepth = noFunction;
  private next = Next.Operand;
  private lastStart = 0;
  protected lastEnd = 0;

  constructor(source: string, options: CodeOptions) {
    this.source = source;
    this.options = options;
    this.isModule = options.sourceType === "module";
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

  /** Skips blanks and comments after `from`, with those of Annex B outside a module. */
  tokenStart(from: number): number {
    const { source } = this;
    let start = triviaEnd(source, from);
    while (!this.isModule && this.isHtmlComment(from, start)) {
      start = triviaEnd(source, lineEnd(source, start));
    }
    return start;
  }

  /** The first token after `from` that is not this `parenthesis`. */
  protected behind(parenthesis: string, from: number): number {
    let start = this.tokenStart(from);
    while (this.source[start] === parenthesis) start = this.tokenStart(start + 1);
    return start;
  }

  private isHtmlComment(lastEnd: number, start: number): boolean {
    const { source } = this;
    if (source.startsWith("<!--", start)) return true;
    return source.startsWith("-->", start) && (!lastEnd || holdsLineEnd(source, lastEnd, start));
  }

  /** Walks from `from` to the end of the file, or to the `}` that closes the JSX braces. */
  protected code(from: number): number {
    const { source } = this;
    const { length } = source;
    const { tokens } = this.options;
    this.next = Next.Operand;
    this.lastEnd = from;
    for (let start = from; start < length; ) {
      const code = source.charCodeAt(start);
      const kind = code === 0x20 ? Kind.Blank : (kinds[code] as Kind);
      if (kind === Kind.Blank) {
        start++;
        continue;
      }
      if (kind >= Kind.Slash) {
        const end = this.commentEnd(start);
        if (end > start) {
          start = end;
          continue;
        }
      }
      if (code === 0x7d && this.bracket === this.braces) return start;
      tokens?.push(start);
      let end: number;
      if (kind === Kind.Word) end = this.word(start, code);
      else if (kind === Kind.Opener) end = this.opener(start, code);
      else if (kind === Kind.Closer) end = this.closer(start, code);
      else if (kind === Kind.LessThan) end = this.lessThan(start);
      else end = this.token(start, kind);
      this.lastStart = start;
      this.lastEnd = start = end;
    }
    return length;
  }

  private commentEnd(start: number): number {
    const { source } = this;
    if (this.isModule || !this.isHtmlComment(this.lastEnd, start)) return triviaEnd(source, start);
    return lineEnd(source, start);
  }

  /** Returns the token's end, and sets what may come next. */
  private token(start: number, kind: Kind): number {
    const { source } = this;
    switch (kind) {
      case Kind.Separator:
        if (this.bracket === this.braces) this.separatorInBraces(start);
        if (source[start] === ";") this.endStatement(start);
        else this.separate(start);
        return this.operator(start + 1, 0);
      case Kind.RightOperator:
        if (source.charCodeAt(start + 1) !== Code.GreaterThan || source[start] !== "=") {
          if (this.options.typescript && this.showsNewStatement(start)) this.endStatement(start);
          return this.operator(start + 1, Weight.Level);
        }
        this.enterFunction();
        this.bracket.lineStart = LineStart.None;
        return this.operator(start + 2, Weight.Level);
      case Kind.Dot:
        if (source.charCodeAt(start + 1) === Code.Dot && source.startsWith("...", start)) {
          return this.operator(start + 3, Weight.Link);
        }
        return this.operator(start + 1, Weight.Link, Next.PropertyName);
      case Kind.Quote:
        if (this.next !== Next.Operand && this.startsStatement(start, start + 1)) {
          this.endStatement(start);
        }
        return this.string(start);
      case Kind.Digit:
        return this.operand(matchEnd(number, source, start));
      case Kind.GreaterThan:
        if (!this.options.typescript) return this.operator(start + 1, Weight.Link);
        // It may close type arguments.
        if (this.bracket.openAngles > 0) this.bracket.openAngles--;
        return this.operator(start + 1, Weight.Link, Next.Either);
      case Kind.Backtick:
        return this.templateText(start);
      case Kind.Slash:
        return this.slash(start);
      case Kind.Sign:
        if (source[start + 1] !== source[start]) return this.operator(start + 1, Weight.Link);
        this.needsParser ||= source[this.behind("(", start + 2)] === "<";
        return this.prefixOrPostfix(start, start + 2);
      case Kind.Bang:
        if (!this.options.typescript) return this.operator(start + 1, Weight.Link);
        return this.prefixOrPostfix(start, start + 1);
      case Kind.Backslash:
        return this.operand(matchEnd(escapedName, source, start));
      default:
        if (kind === Kind.At) this.landmarks.push(start);
        if (kind === Kind.At && this.startsStatement(start, start + 1)) this.endStatement(start);
        return this.operator(start + 1, Weight.Link);
    }
  }

  private operator(end: number, weight: number, next = Next.Operand): number {
    this.bracket.chain += weight;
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

  private word(start: number, first: number): number {
    const end = wordEnd(this.source, start);
    if (this.next === Next.PropertyName) return this.operand(end);
    if (this.next !== Next.Operand && this.startsStatement(start, end)) this.endStatement(start);
    if (((notableLengths[first & 0x7f] as number) >> (end - start)) & 1) this.noteWord(start, end);
    return this.operator(end, Weight.Word, Next.ByWord);
  }

  private noteWord(start: number, end: number): void {
    const word = this.source.slice(start, end);
    if (word === "else") this.bracket.floor += Weight.Level;
    else if (word === "using" || word === "accessor") {
      const next = triviaEnd(this.source, end);
      const isOnLine = !holdsLineEnd(this.source, end, next);
      if (isOnLine && matchEnd(nameStart, this.source, next) > 0) this.landmarks.push(start);
    } else if (!this.hasModuleSyntax && (word === "import" || word === "export")) {
      const { source } = this;
      const next = triviaEnd(source, end);
      this.hasModuleSyntax =
        source[next] === "."
          ? source.startsWith("meta", triviaEnd(source, next + 1))
          : this.bracket.depth === 0 && source[next] !== "(";
      this.isModule ||= this.hasModuleSyntax && this.options.sourceType === "detect";
    }
  }

  /** Code without semicolons needs this to be told from one long chain. A wrong no does no harm. */
  private startsStatement(start: number, end: number): boolean {
    const { source, lastEnd } = this;
    const followsBrace = source.charCodeAt(lastEnd - 1) === 0x7d;
    if (!followsBrace && !holdsLineEnd(source, lastEnd, start)) return false;
    const next = followsBrace ? Next.OperatorOnSameLine : this.resolvedNext();
    if (next === Next.Either) this.bracket.lineStart = LineStart.Name;
    if (next !== Next.OperatorOnSameLine) return false;
    return !joinsLines.test(source.slice(start, end)) && !joinsLines.test(this.lastWord());
  }

  /**
   * A line of TypeScript may end in `>` or `void`, after which an expression could also go on. It
   * has not if an annotation or an assignment follows. `start` is that of a `?`, `:` or `=`.
   */
  private showsNewStatement(start: number): boolean {
    const { source, bracket } = this;
    const { lineStart } = bracket;
    const second = source.charAt(start + 1);
    if (source[start] === "?") {
      if ("?.:(<".includes(second) || source[start - 1] === "?") return false;
      bracket.openConditionals++;
      bracket.lineStart = LineStart.None;
      return false;
    }
    bracket.lineStart = LineStart.None;
    if (source[start] === "=") {
      const isComparison = second === "=" || "!>".includes(source.charAt(start - 1));
      return lineStart === LineStart.Name && !isComparison;
    }
    if (bracket.openConditionals === 0) return lineStart !== LineStart.None;
    bracket.openConditionals--;
    return false;
  }

  private endStatement(offset: number): void {
    this.separate(offset);
    this.bracket.openAngles = 0;
  }

  private separate(offset: number): void {
    this.bracket.separate(offset);
    if (this.functionDepth >= this.bracket.depth) this.functionDepth = noFunction;
  }

  private enterFunction(): void {
    if (this.isTopLevel) this.functionDepth = this.bracket.depth;
  }

  open(start: number, after: Next, levels = 1): void {
    this.bracket = new Bracket(this.bracket, start, after, levels);
  }

  close(): void {
    this.bracket = this.bracket.close();
    if (this.functionDepth > this.bracket.depth) this.functionDepth = noFunction;
  }

  private opener(start: number, code: number): number {
    if (code === 0x7b) {
      // An object literal is an operand. A block or class counts as a function.
      if (this.isTopLevel && this.resolvedNext() !== Next.Operand) this.enterFunction();
      this.open(start, Next.Either);
    } else {
      const mayStartMember = this.options.typescript && this.next !== Next.Operand;
      if (mayStartMember && holdsLineEnd(this.source, this.lastEnd, start)) {
        this.bracket.lineStart = LineStart.Bracket;
      }
      const mayBeHeader = code === 0x28 && this.lastEnd - this.lastStart <= 5;
      this.open(start, mayBeHeader ? afterParentheses(this.lastWord()) : Next.OperatorOnSameLine);
    }
    this.next = Next.Operand;
    return start + 1;
  }

  private closer(start: number, code: number): number {
    const { source, bracket } = this;
    if (!bracket.outer) return this.operand(start + 1);
    const opener = source.charCodeAt(bracket.start);
    // Outside JSX, the next parser reports a closer of the wrong kind.
    if (this.braces && code !== closerOf(opener)) {
      const expected = String.fromCharCode(closerOf(opener));
      this.fail({ offset: start, reason: `Expected ${expected} before this ${source[start]}.` });
    }
    this.next = bracket.after;
    this.close();
    return opener === 0x24 ? this.templateText(start) : start + 1;
  }

  private templateText(start: number): number {
    const end = templateTextEnd(this.source, start);
    if (this.source[end - 1] !== "{")
      return this.operator(end, Weight.Link, Next.OperatorOnSameLine);
    this.open(end - 2, Next.Either);
    return this.operator(end, 0);
  }

  private string(start: number): number {
    const { source } = this;
    const end = stringEnd(source, start);
    if (end >= 0) return this.operand(end);
    if (!this.braces) return this.operand(lineEnd(source, start));
    // After a word it is an apostrophe, in what was meant as text.
    if (this.positionOf(start) !== Next.Operand) this.fail(this.unclosedBracket());
    this.fail({ offset: start, reason: `This string has no closing ${source[start]}.` });
  }

  /** `++`, `--` and TypeScript's `!` leave the position as it was, unless they start a line. */
  private prefixOrPostfix(start: number, end: number): number {
    if (holdsLineEnd(this.source, this.lastEnd, start)) return this.operator(end, Weight.Link);
    return this.operator(end, Weight.Link, this.resolvedNext());
  }

  private slash(start: number): number {
    const position = this.positionOf(start);
    const end = position === Next.Operator ? -1 : regularExpressionEnd(this.source, start);
    if (end >= 0 && (position === Next.Operand || this.startsOperand(start))) {
      this.landmarks.push(start);
      return this.operand(end);
    }
    if (this.braces && this.source[start + 1] === ">") this.fail(this.unclosedBracket());
    return this.operator(start + 1, Weight.Link);
  }

  private lessThan(start: number): number {
    const { source } = this;
    const second = source[start + 1];
    if (second === "<" || second === "=") return this.operator(start + 2, Weight.Level);
    const position = this.positionOf(start);
    const end = position === Next.Operator ? -1 : this.literal(start, position);
    if (end >= 0) return this.operand(end);
    // Valid as `a < /b>/`, but far more likely a closing tag.
    if (this.braces && startsClosingTag(source, start)) this.likelyCause ??= this.unclosedBracket();
    if (this.options.typescript) this.bracket.openAngles++;
    return this.operator(start + 1, Weight.Link);
  }

  /** Blames the innermost open bracket. */
  protected unclosedBracket(): Diagnostic {
    const { start } = this.bracket;
    return unclosedBracket(start, String.fromCharCode(closerOf(this.source.charCodeAt(start))));
  }

  fail(diagnostic: Diagnostic): never {
    throw new ScanFailure(this.likelyCause ?? diagnostic);
  }
}
