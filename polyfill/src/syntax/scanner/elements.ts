import type { Diagnostic } from "../../text/errors.ts";
import * as messages from "../error-messages.ts";
import { maxNesting, nestedTooDeeply } from "../limits.ts";
import type {
  JSXAttribute,
  JSXAttributeValue,
  JSXChild,
  JSXLiteral,
  Leaf,
  Span,
} from "../nodes.ts";
import {
  Code,
  indentationEnd,
  jsxIdentifierEnd,
  Kind,
  kinds,
  matchEnd,
  triviaEnd,
} from "./characters.ts";
import { ScanFailure } from "./code.ts";
import { errorInBraces, errorInTag } from "./error-hints.ts";
import { Next } from "./position.ts";
import type { Scanner } from "./scanner.ts";
import { typeArgumentsEnd } from "./type-syntax.ts";

const { reasons } = messages;
const text = /[^<>{}]*/y;
const endsText = (code: number): boolean => code === Code.LessThan || code === Code.OpenBrace;

// Whether a member name may start with one of these depends on the functions around it.
const contextualName =
  /^(?:yield|await|arguments|let|static|implements|interface|package|private|protected|public)$/;

const none: readonly never[] = [];

/** Reads JSX into nodes. What braces hold is left to the scanner, and gets no node. */
export class ElementReader {
  private readonly scanner: Scanner;
  private readonly source: string;
  private position = 0;
  /** The children and attributes so far of all open elements. A slice wastes no capacity. */
  readonly parts: Span[] = [];
  depth = 0;
  /** Of the last name. `position` may be behind the blanks that follow it. */
  private nameEnd = 0;

  constructor(scanner: Scanner) {
    this.scanner = scanner;
    this.source = scanner.source;
  }

  /** Moves to the next token of a tag, and gives its first character. */
  private peek(): number {
    const code = this.source.charCodeAt(this.position);
    if (code !== Code.Slash && kinds[code] !== Kind.Blank) return code;
    this.position = triviaEnd(this.source, this.position);
    return this.source.charCodeAt(this.position);
  }

  private eat(punctuator: Code): boolean {
    if (this.peek() !== punctuator) return false;
    this.position++;
    return true;
  }

  private failInTag(tagStart: number, node?: JSXLiteral): never {
    this.scanner.fail(errorInTag(this.source, this.position, tagStart, node));
  }

  private check(diagnostic: Diagnostic | undefined): void {
    if (diagnostic) this.scanner.fail(diagnostic);
  }

  /** Reads from the `<` at `start`. */
  element(start: number): JSXLiteral {
    const { scanner, source } = this;
    if (++this.depth > maxNesting) throw new ScanFailure(nestedTooDeeply(start));
    // As an object literal, an element and its children take some three levels.
    scanner.open(start, Next.Either, 3);
    const { likelyCause } = scanner;
    if (this.depth > 1 && kinds[source.charCodeAt(start + 1)] === Kind.Blank) {
      scanner.likelyCause ??= {
        offset: triviaEnd(source, start + 1),
        reason: reasons.lessThanInText,
      };
    }
    this.position = start + 1;
    if (this.peek() === Code.Slash)
      scanner.fail({ offset: start, reason: reasons.strayClosingTag });
    const node: JSXLiteral = {
      type: "JSXLiteral",
      start,
      end: 0,
      name: "",
      nameStart: start,
      nameEnd: start,
      closingNameStart: -1,
      typeArguments: undefined,
      attributes: none,
      children: none,
    };
    if (this.eat(Code.GreaterThan) || this.openingTag(node)) {
      node.children = this.children(node);
      this.closingTag(node);
    }
    node.end = this.position;
    scanner.likelyCause = likelyCause;
    scanner.close();
    this.depth--;
    return node;
  }

  /** Returns false for a tag that closes itself. */
  private openingTag(node: JSXLiteral): boolean {
    const { parts } = this;
    node.nameStart = this.position;
    node.name = this.elementName(node.start);
    node.nameEnd = this.nameEnd;
    if (this.peek() === Code.LessThan) node.typeArguments = this.typeArguments(node.start);
    const first = parts.length;
    for (let next = this.peek(); next !== Code.GreaterThan && next !== Code.Slash; ) {
      const attribute = next === Code.OpenBrace ? this.spreadAttribute() : this.attribute();
      if (!attribute) break;
      parts.push(attribute);
      next = this.peek();
    }
    if (parts.length > first) node.attributes = parts.splice(first) as JSXAttribute[];
    const closesItself = this.eat(Code.Slash);
    if (!this.eat(Code.GreaterThan)) this.failInTag(node.start, node);
    return !closesItself;
  }

  private typeArguments(tagStart: number): Span {
    const start = this.position;
    const end = this.scanner.options.typescript ? typeArgumentsEnd(this.source, start) : -1;
    if (end < 0) this.failInTag(tagStart);
    this.position = end;
    return { start, end };
  }

  private identifier(): string | undefined {
    this.peek();
    const start = this.position;
    const end = jsxIdentifierEnd(this.source, start);
    if (end < 0) return undefined;
    this.position = this.nameEnd = end;
    return this.source.slice(start, end);
  }

  private namespacedName(tagStart: number): string | undefined {
    const namespace = this.identifier();
    if (!namespace || !this.eat(Code.Colon)) return namespace;
    return `${namespace}:${this.identifier() ?? this.failInTag(tagStart)}`;
  }

  /** Reads from the name's first character. */
  private elementName(tagStart: number): string {
    const { scanner } = this;
    const start = this.position;
    const first = this.namespacedName(tagStart) ?? this.failInTag(tagStart);
    scanner.options.tokens?.push(start);
    if (this.peek() !== Code.Dot || first.includes(":")) return first;
    const parts: [messages.Named, ...messages.Named[]] = [{ name: first, start }];
    while (this.eat(Code.Dot)) {
      const name = this.identifier() ?? this.failInTag(tagStart);
      parts.push({ name, start: this.position - name.length });
      scanner.options.tokens?.push(this.position - name.length);
    }
    this.check(messages.memberNameError(parts));
    if (contextualName.test(first)) scanner.needsParser = true;
    return parts.map(({ name }) => name).join(".");
  }

  private attribute(): JSXAttribute | undefined {
    const start = this.position;
    const name = this.namespacedName(start);
    if (!name) return undefined;
    const { nameEnd } = this;
    let value: JSXAttributeValue | undefined;
    if (this.eat(Code.Equals)) {
      const first = this.peek();
      if (first === Code.OpenBrace) value = this.braces(false) as Leaf<"JSXBraces">;
      else value = first === Code.LessThan ? this.element(this.position) : this.quotedValue();
    }
    const end = value ? this.position : nameEnd;
    return { type: "JSXAttribute", start, end, name, nameEnd, value };
  }

  private quotedValue(): JSXAttributeValue {
    const { scanner, source } = this;
    const start = this.position;
    const first = source[start];
    if (first !== '"' && first !== "'") return scanner.fail(messages.bareValue(source, start));
    const end = source.indexOf(first, start + 1) + 1;
    if (end === 0) scanner.fail(messages.unclosedValue(start, first));
    this.position = end;
    return { type: "JSXString", start, end };
  }

  private spreadAttribute(): Leaf<"JSXSpread"> {
    const start = this.position;
    const first = this.scanner.tokenStart(start + 1);
    if (!this.source.startsWith("...", first)) {
      this.scanner.fail({ offset: first, reason: reasons.shorthand });
    }
    return { type: "JSXSpread", start, end: this.expression(start, first + 3) };
  }

  private braces(isChild: boolean): JSXChild {
    const { scanner, source } = this;
    const start = this.position;
    const first = scanner.tokenStart(start + 1);
    const code = source.charCodeAt(first);
    if (isChild && code === Code.Dot && source.startsWith("...", first)) {
      return { type: "JSXSpread", start, end: this.expression(start, first + 3) };
    }
    if (code !== Code.CloseBrace) {
      return { type: "JSXBraces", start, end: this.expression(start, start + 1) };
    }
    if (!isChild) scanner.fail({ offset: start, reason: reasons.emptyValue });
    this.position = first + 1;
    return { type: "JSXEmptyBraces", start, end: this.position };
  }

  /** Returns the end of the braces. */
  private expression(brace: number, from: number): number {
    this.check(errorInBraces(this.source, this.scanner.tokenStart(from)));
    this.position = this.scanner.inBraces(brace, from) + 1;
    return this.position;
  }

  /** Reads up to the `<` of the closing tag. */
  private children(node: JSXLiteral): JSXChild[] {
    const { parts, scanner, source } = this;
    const first = parts.length;
    for (;;) {
      const start = this.position;
      let end = indentationEnd(source, start);
      if (!endsText(source.charCodeAt(end))) {
        end = matchEnd(text, source, start);
        if (end > start) parts.push({ type: "JSXText", start, end } as JSXChild);
      }
      this.position = end;
      const next = source.charCodeAt(end);
      if (next === Code.OpenBrace) parts.push(this.braces(true));
      else if (next !== Code.LessThan) {
        const found = source[end];
        scanner.fail(found ? messages.forbiddenInText(end, found, node) : messages.unclosed(node));
      } else if (source.charCodeAt(triviaEnd(source, end + 1)) !== Code.Slash) {
        parts.push(this.element(end));
      } else return parts.splice(first) as JSXChild[];
    }
  }

  private closingTag(node: JSXLiteral): void {
    const start = this.position++;
    this.eat(Code.Slash);
    const isFragment = this.peek() === Code.GreaterThan;
    if (!isFragment) node.closingNameStart = this.position;
    const closingName = isFragment ? "" : this.elementName(start);
    if (!this.eat(Code.GreaterThan)) this.failInTag(start);
    if (closingName !== node.name) this.scanner.fail(messages.mismatched(start, closingName, node));
  }
}
