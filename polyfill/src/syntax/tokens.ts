import { type Integers, lastAtOrBefore } from "../text/integers.ts";
import type { Edit } from "../text/splicer.ts";
import {
  escapedName,
  holdsLineEnd,
  Kind,
  kinds,
  matchEnd,
  number,
  regularExpressionEnd,
  stringEnd,
  templateTextEnd,
  wordEnd,
} from "./scanner/characters.ts";

/** `>>` stays two tokens, as it may close two lists of type arguments. */
const punctuator = /\.\.\.|=>|[!=]==?|[<>]=|<<|\+\+|--|(?:\?\?|\|\||&&)=|[\s\S]/y;

const escapeSequence = /\\(?:u\{(\w+)\}|u(\w{4})|x(\w\w)|(\r\n|[\n\r\u2028\u2029])|([\s\S]))/g;
const controls: Record<string, string> = {
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  0: "\0",
};

function unescaped(text: string): string {
  return text.replace(escapeSequence, (whole, long, unit, byte, lineEnd, other) => {
    if (lineEnd || other) return lineEnd ? "" : (controls[other] ?? other);
    const point = Number(`0x${long ?? unit ?? byte}`);
    return point > 0x10ffff ? whole : String.fromCodePoint(point);
  });
}

/**
 * The tokens that a scan has found, by index. Strings, parts of templates and regular expressions
 * keep their delimiters, so their text never equals a word or a punctuator. Comments and the syntax
 * of JSX, but for the names of tags, are no tokens.
 */
export class Tokens {
  readonly source: string;
  /** Names have their escapes resolved. */
  readonly texts: string[] = [];
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  /** For each token, the innermost bracket or template around it, or -1. */
  readonly parents: number[] = [];
  private readonly closers = new Map<number, number>();

  constructor(source: string, { items: starts, length }: Integers) {
    this.source = source;
    const { texts, parents } = this;
    let open = -1;
    for (let index = 0, end = 0; index < length; index++) {
      const start = starts[index] as number;
      // The scanner takes some punctuators a character at a time.
      if (start < end) continue;
      const first = source[start];
      const isTemplate = first === "`" || (first === "}" && texts[open]?.[0] === "`");
      const limit = index + 1 < length ? (starts[index + 1] as number) : source.length;
      end = isTemplate ? templateTextEnd(source, start) : tokenEnd(source, start, limit);
      const text = source.slice(start, end);
      const opens = isTemplate
        ? text.endsWith("{")
        : first === "(" || first === "[" || first === "{";
      if (open >= 0 && !opens && (first === ")" || first === "]" || first === "}")) {
        this.closers.set(open, texts.length);
        open = parents[open] as number;
      }
      parents.push(open);
      if (opens && first !== "}") open = texts.length;
      const isEscaped = isName(text) && text.includes("\\");
      texts.push(isEscaped ? unescaped(text) : text);
      this.starts.push(start);
      this.ends.push(end);
    }
  }

  /** "" beyond either end. */
  at(index: number): string {
    return this.texts[index] ?? "";
  }

  start(index: number): number {
    return this.starts[index] ?? this.source.length;
  }

  end(index: number): number {
    return this.ends[index] ?? this.source.length;
  }

  /** Whether these `texts` stand in a row from `index` on. */
  is(index: number, ...texts: string[]): boolean {
    return texts.every((text, offset) => this.texts[index + offset] === text);
  }

  isName(index: number): boolean {
    return isName(this.at(index));
  }

  isString(index: number): boolean {
    return kinds[this.at(index).charCodeAt(0)] === Kind.Quote;
  }

  /** A name as it is, or what a string or a template without substitutions stands for. */
  valueAt(index: number): string {
    return this.isName(index) ? this.at(index) : unescaped(this.at(index).slice(1, -1));
  }

  startsLine(index: number): boolean {
    return holdsLineEnd(this.source, this.ends[index - 1] ?? 0, this.start(index));
  }

  /** The next token, or for a bracket the one after its closer. */
  after(index: number): number {
    return (this.closers.get(index) ?? index) + 1;
  }

  /** The bracket that the closer at `index` closes. */
  opener(index: number): number {
    const inner = this.parents[index - 1];
    return inner === this.parents[index] ? index - 1 : (inner ?? -1);
  }

  /** The first token of each item in the brackets at `index`, where commas part the items. */
  items(index: number): number[] {
    const firsts: number[] = [];
    for (let at = index + 1, end = this.after(index) - 1; at < end; at = this.after(at)) {
      if (this.at(at) !== "," && (at === index + 1 || this.at(at - 1) === ",")) firsts.push(at);
    }
    return firsts;
  }

  /** Where `text` stands, but not as the name of a property after a dot. */
  find(text: string): number[] {
    const { texts } = this;
    const found: number[] = [];
    for (let at = texts.indexOf(text); at >= 0; at = texts.indexOf(text, at + 1)) {
      if (texts[at - 1] !== ".") found.push(at);
    }
    return found;
  }

  /** Whether the character at `offset` belongs to a token. */
  covers(offset: number): boolean {
    const index = lastAtOrBefore(this.starts, offset);
    return this.start(index) <= offset && offset < this.end(index);
  }

  /** The edit that replaces the tokens from `first` to `last`. */
  replace(first: number, last: number, text: string): Edit {
    return { start: this.start(first), end: this.end(last), text };
  }
}

function isName(text: string): boolean {
  return kinds[text.charCodeAt(0)] === Kind.Word || text[0] === "\\";
}

/** `limit` is where the scanner found the next token. */
function tokenEnd(source: string, start: number, limit: number): number {
  const kind = kinds[source.charCodeAt(start)];
  if (kind === Kind.Word || kind === Kind.Backslash) {
    const end = wordEnd(source, start);
    const isEscaped = kind === Kind.Backslash || source[end] === "\\";
    return isEscaped ? matchEnd(escapedName, source, start) : end;
  }
  if (kind === Kind.Digit) return matchEnd(number, source, start);
  if (kind === Kind.Opener || kind === Kind.Closer || kind === Kind.Separator) return start + 1;
  let end = -1;
  if (kind === Kind.Quote) end = stringEnd(source, start);
  else if (kind === Kind.Slash) end = regularExpressionEnd(source, start);
  return end >= 0 && end <= limit ? end : matchEnd(punctuator, source, start);
}
