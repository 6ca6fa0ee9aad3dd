import type { Problem } from "../errors.ts";
import { maxNesting, nestedTooDeeply } from "../limits.ts";
import { JSXNameString } from "../names.ts";
import type {
  JSXAttribute,
  JSXAttributeValue,
  JSXChild,
  JSXElement,
  JSXExpressionContainer,
  JSXIdentifier,
  JSXLiteral,
  JSXName,
  JSXOpeningElement,
  JSXSpreadAttribute,
  JSXSpreadChild,
  JSXText,
  Span,
} from "../nodes.ts";
import * as problems from "../problems.ts";
import {
  indentationEnd,
  jsxIdentifierEnd,
  Kind,
  kinds,
  matchEnd,
  triviaEnd,
} from "./characters.ts";
import { Fault } from "./code.ts";
import { Next } from "./position.ts";
import type { Scanner } from "./scanner.ts";
import { problemInBraces, problemInTag } from "./slips.ts";
import { typeArgumentsEnd } from "./type-syntax.ts";

const { reasons } = problems;
const text = /[^<>{}]*/y;
const endsText = (code: number): boolean => code === 0x3c || code === 0x7b;

// Whether a member name may start with one of these depends on the functions around it.
const contextualName =
  /^(?:yield|await|arguments|let|static|implements|interface|package|private|protected|public)$/;

/** Reads JSX into nodes. What braces hold is left to the scanner, and gets no node. */
export class ElementReader {
  private readonly scanner: Scanner;
  private readonly source: string;
  private position = 0;
  /** The children and attributes so far of all open elements. A slice wastes no capacity. */
  readonly parts: Span[] = [];
  depth = 0;

  constructor(scanner: Scanner) {
    this.scanner = scanner;
    this.source = scanner.source;
  }

  /** Moves to the next token of a tag, and gives its first character. */
  private peek(): string | undefined {
    this.position = triviaEnd(this.source, this.position);
    return this.source[this.position];
  }

  private eat(punctuator: string): boolean {
    if (this.peek() !== punctuator) return false;
    this.position++;
    return true;
  }

  private failInTag(tagStart: number, opening?: JSXOpeningElement): never {
    this.scanner.fail(problemInTag(this.source, this.position, tagStart, opening));
  }

  private check(problem: Problem | undefined): void {
    if (problem) this.scanner.fail(problem);
  }

  /** Reads from the `<` at `start`. */
  element(start: number): JSXLiteral {
    const { scanner, source } = this;
    if (++this.depth > maxNesting) throw new Fault(nestedTooDeeply(start));
    // As an object literal, an element and its children take some three levels.
    scanner.open(start, Next.Either, 3);
    const { suspect } = scanner;
    if (this.depth > 1 && kinds[source.charCodeAt(start + 1)] === Kind.Blank) {
      scanner.suspect ??= { offset: triviaEnd(source, start + 1), reason: reasons.lessThanInText };
    }
    this.position = start + 1;
    if (this.peek() === "/") scanner.fail({ offset: start, reason: reasons.strayClosingTag });
    // One function reads both kinds, since each call on the way down costs levels of nesting.
    const opening = this.eat(">") ? undefined : this.openingTag(start);
    const name = JSXNameString(opening?.name);
    const children = opening?.selfClosing ? [] : this.children(name, start);
    const closingElement = opening?.selfClosing ? null : this.closingTag(name, start);
    const end = this.position;
    scanner.suspect = suspect;
    scanner.close();
    this.depth--;
    return opening
      ? { type: "JSXElement", start, end, openingElement: opening, children, closingElement }
      : { type: "JSXFragment", start, end, children };
  }

  private openingTag(start: number): JSXOpeningElement {
    const { parts } = this;
    const name = this.elementName(start);
    const opening: JSXOpeningElement = {
      start,
      end: 0,
      name,
      typeArguments: this.peek() === "<" ? this.typeArguments(start) : null,
      attributes: [],
      selfClosing: false,
    };
    const first = parts.length;
    for (let next = this.peek(); next !== ">" && next !== "/"; next = this.peek()) {
      const attribute = next === "{" ? this.spreadAttribute() : this.attribute();
      if (!attribute) break;
      parts.push(attribute);
    }
    if (parts.length > first) opening.attributes = parts.splice(first) as JSXAttribute[];
    opening.selfClosing = this.eat("/");
    if (!this.eat(">")) this.failInTag(start, opening);
    opening.end = this.position;
    return opening;
  }

  private typeArguments(tagStart: number): Span {
    const start = this.position;
    const end = this.scanner.options.typescript ? typeArgumentsEnd(this.source, start) : -1;
    if (end < 0) this.failInTag(tagStart);
    this.position = end;
    return { start, end };
  }

  private identifier(): JSXIdentifier | undefined {
    this.peek();
    const start = this.position;
    const end = jsxIdentifierEnd(this.source, start);
    if (end < 0) return undefined;
    this.position = end;
    return { type: "JSXIdentifier", start, end, name: this.source.slice(start, end) };
  }

  private namespacedName(tagStart: number): JSXAttribute["name"] | undefined {
    const namespace = this.identifier();
    if (!namespace || !this.eat(":")) return namespace;
    const name = this.identifier() ?? this.failInTag(tagStart);
    return { type: "JSXNamespacedName", start: namespace.start, end: name.end, namespace, name };
  }

  private elementName(tagStart: number): JSXName {
    const { scanner } = this;
    const first = this.namespacedName(tagStart) ?? this.failInTag(tagStart);
    scanner.options.tokens?.push(first.start);
    if (first.type !== "JSXIdentifier" || this.peek() !== ".") return first;
    let object: JSXName = first;
    while (this.eat(".")) {
      const property = this.identifier() ?? this.failInTag(tagStart);
      scanner.options.tokens?.push(property.start);
      const { end } = property;
      object = { type: "JSXMemberExpression", start: first.start, end, object, property };
    }
    if (object.type === "JSXMemberExpression") this.check(problems.memberNameProblem(object));
    if (contextualName.test(first.name)) scanner.needsParser = true;
    return object;
  }

  private attribute(): JSXAttribute | undefined {
    const name = this.namespacedName(this.position);
    if (!name) return undefined;
    let value: JSXAttributeValue | null = null;
    if (this.eat("=")) {
      const first = this.peek();
      if (first === "{") value = this.braces(false) as JSXExpressionContainer;
      else value = first === "<" ? this.element(this.position) : this.quotedValue(first);
    }
    return { type: "JSXAttribute", start: name.start, end: (value ?? name).end, name, value };
  }

  private quotedValue(first: string | undefined): JSXAttributeValue {
    const { scanner, source } = this;
    const start = this.position;
    if (first !== '"' && first !== "'") return scanner.fail(problems.bareValue(source, start));
    const end = source.indexOf(first, start + 1) + 1;
    if (end === 0) scanner.fail(problems.unclosedValue(start, first));
    this.position = end;
    return { type: "Literal", start, end };
  }

  private spreadAttribute(): JSXSpreadAttribute {
    const start = this.position;
    const first = this.scanner.tokenStart(start + 1);
    if (!this.source.startsWith("...", first)) {
      this.scanner.fail({ offset: first, reason: reasons.shorthand });
    }
    const argument = this.expression(start, first + 3);
    return { type: "JSXSpreadAttribute", start, end: this.position, argument };
  }

  private braces(isChild: boolean): JSXExpressionContainer | JSXSpreadChild {
    const { scanner, source } = this;
    const start = this.position;
    const first = scanner.tokenStart(start + 1);
    if (isChild && source.startsWith("...", first)) {
      const expression = this.expression(start, first + 3);
      return { type: "JSXSpreadChild", start, end: this.position, expression };
    }
    if (source[first] === "}") {
      if (!isChild) scanner.fail({ offset: start, reason: reasons.emptyValue });
      this.position = first + 1;
    }
    const expression =
      source[first] === "}"
        ? { type: "JSXEmptyExpression", start: start + 1, end: first }
        : this.expression(start, start + 1);
    return { type: "JSXExpressionContainer", start, end: this.position, expression };
  }

  private expression(brace: number, from: number): Span & { type: string } {
    const start = this.scanner.tokenStart(from);
    this.check(problemInBraces(this.source, start));
    const end = this.scanner.inBraces(brace, from);
    this.position = end + 1;
    return { type: "Expression", start, end };
  }

  /** Reads up to the `<` of the closing tag. */
  private children(name: string, elementStart: number): JSXChild[] {
    const { parts, scanner, source } = this;
    const first = parts.length;
    for (;;) {
      const start = this.position;
      let end = indentationEnd(source, start);
      if (!endsText(source.charCodeAt(end))) {
        end = matchEnd(text, source, start);
        if (end > start) parts.push({ type: "JSXText", start, end } as JSXText);
      }
      this.position = end;
      const next = source[end];
      if (next === "{") parts.push(this.braces(true));
      else if (next !== "<") {
        const open = { name, start: elementStart };
        scanner.fail(next ? problems.forbiddenInText(end, next, open) : problems.unclosed(open));
      } else if (source[triviaEnd(source, end + 1)] !== "/") parts.push(this.element(end));
      else return parts.splice(first) as JSXChild[];
    }
  }

  private closingTag(openName: string, elementStart: number): JSXElement["closingElement"] {
    const { source } = this;
    const start = this.position++;
    // Nearly all are written as `</name>`.
    const nameEnd = start + 2 + openName.length;
    if (
      source[nameEnd] === ">" &&
      source[start + 1] === "/" &&
      source.startsWith(openName, start + 2)
    ) {
      this.position = nameEnd + 1;
      return { name: { start: start + 2, end: nameEnd } };
    }
    this.eat("/");
    const name = this.peek() === ">" ? undefined : this.elementName(start);
    if (!this.eat(">")) this.failInTag(start);
    const closingName = JSXNameString(name);
    if (closingName !== openName) {
      const open = { name: openName, start: elementStart };
      this.scanner.fail(problems.mismatched(start, closingName, open));
    }
    return name ? { name } : null;
  }
}
