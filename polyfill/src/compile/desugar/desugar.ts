import type {
  JSXAttribute,
  JSXAttributeValue,
  JSXChild,
  JSXLiteral,
  Leaf,
  ParsedSource,
  Span,
} from "../../syntax/nodes.ts";
import { firstLineEnd } from "../../syntax/scanner/characters.ts";
import {
  IsJSXStringTag,
  JSXStringValue,
  JSXTextValue,
  SignificantJSXChildren,
} from "../../syntax/static-semantics.ts";
import type { OffsetMap } from "../../text/offset-map.ts";
import { isLayout, type MappedCode, Splicer } from "../../text/splicer.ts";
import type { ElementForm } from "./element-form.ts";

const mayNeedEscaping = /[^ !#-[\]-~]/;

/** A string literal on one line: U+2028 and U+2029 are valid in one, but count as line ends. */
function stringLiteral(value: string): string {
  if (!mayNeedEscaping.test(value)) return `"${value}"`;
  return JSON.stringify(value).replace(/[\u2028\u2029]/g, (end) =>
    end === "\u2028" ? "\\u2028" : "\\u2029",
  );
}

const plainKey = /^[A-Za-z_$][\w$]*$/;

/** `earlier` holds the element's names so far, and gains this one. */
function propertyKey(name: string, earlier: string[]): string {
  // Written plainly, `__proto__` would set the prototype, and V8 would misplace a repeated key.
  // Any key may be computed, so a long list need not be searched.
  if (name === "__proto__" || earlier.length > 64 || earlier.includes(name)) return `["${name}"]`;
  earlier.push(name);
  return plainKey.test(name) ? name : `"${name}"`;
}

/** Text goes on the line where its first word is. */
function contentStart(source: string, { type, start, end }: JSXChild): number {
  let offset = start;
  if (type === "JSXText") while (offset < end && isLayout(source.charCodeAt(offset))) offset++;
  return offset;
}

class Desugarer {
  private readonly parsed: ParsedSource;
  private readonly form: ElementForm;
  private readonly splicer: Splicer;
  private nextLiteral = 0;
  private isTopLevel = false;

  constructor(parsed: ParsedSource, form: ElementForm, splicer: Splicer) {
    this.parsed = parsed;
    this.form = form;
    this.splicer = splicer;
  }

  program(): void {
    const { source, directivesEnd, literals } = this.parsed;
    if (literals.length > 0 && this.form.prelude) {
      this.splicer.keepTo(directivesEnd || firstLineEnd(source));
      const needsSemicolon = directivesEnd > 0 && source[directivesEnd - 1] !== ";";
      this.splicer.write((needsSemicolon ? "; " : "") + this.form.prelude);
    }
    this.javaScriptTo(source.length);
  }

  /** Keeps the source up to `end`, but for the literals in it. */
  private javaScriptTo(end: number): void {
    const { literals, topLevelLiterals } = this.parsed;
    const outerIsTopLevel = this.isTopLevel;
    for (;;) {
      const literal = literals[this.nextLiteral];
      if (!literal || literal.start >= end) break;
      this.nextLiteral++;
      this.splicer.keepTo(literal.start);
      this.isTopLevel = topLevelLiterals.has(literal);
      this.Evaluation(literal, true);
    }
    this.isTopLevel = outerIsTopLevel;
    this.splicer.keepTo(end);
  }

  private textOf({ start, end }: Span): string {
    return this.parsed.source.slice(start, end);
  }

  /** What braces hold is also valid as a property's value or an array's element. */
  private insideBraces({ start, end }: Span): void {
    this.splicer.dropTo(start + 1);
    this.javaScriptTo(end - 1);
    this.splicer.dropTo(end);
  }

  private Evaluation(node: JSXLiteral, isExpression: boolean): void {
    const { splicer } = this;
    const { attributes, nameStart, nameEnd, typeArguments } = node;
    const isReference = !IsJSXStringTag(node.name);
    const children = SignificantJSXChildren(node.children);
    const frame = this.form.frame({
      node,
      stringTag: isReference ? undefined : `"${node.name}"`,
      hasSpreadAttribute: attributes.some(({ type }) => type === "JSXSpread"),
      hasProperties: attributes.length + children.length > 0,
      isExpression,
      isTopLevel: this.isTopLevel,
    });

    splicer.write(frame.open, node.start);
    if (frame.beforeTag) splicer.write(frame.beforeTag, nameStart);
    if (isReference) {
      splicer.dropTo(nameStart);
      splicer.keepTo(nameEnd);
    }
    if (typeArguments && frame.beforeTypeArguments !== undefined) {
      splicer.write(frame.beforeTypeArguments, nameStart);
      splicer.dropTo(typeArguments.start);
      splicer.keepTo(typeArguments.end);
    }
    splicer.write(frame.afterTag, nameStart);
    if (node.name) splicer.dropTo(typeArguments?.end ?? nameEnd);

    const names: string[] = [];
    for (const attribute of attributes) {
      if (attribute !== attributes[0]) splicer.write(",");
      this.JSXAttributeEvaluation(attribute, names);
    }
    if (attributes.length > 0 && children.length > 0) splicer.write(",");
    this.JSXChildrenEvaluation(node.children, children, names);
    splicer.dropTo(node.end);
    splicer.writeEnd(frame.close, node);
  }

  private JSXAttributeEvaluation(
    attribute: JSXAttribute | Leaf<"JSXSpread">,
    names: string[],
  ): void {
    const { splicer } = this;
    splicer.keepTo(attribute.start);
    if (attribute.type === "JSXSpread") {
      this.insideBraces(attribute);
      return;
    }
    const { name } = attribute;
    const wrapper = this.form.aroundAttribute?.(name);
    if (wrapper) splicer.write(wrapper[0]);
    splicer.write(`${propertyKey(name, names)}: `);
    if (attribute.value) this.JSXAttributeValueEvaluation(attribute.value);
    else splicer.write("true");
    splicer.dropTo(attribute.end);
    if (wrapper) splicer.write(wrapper[1], attribute.start);
  }

  private JSXAttributeValueEvaluation(value: JSXAttributeValue): void {
    this.splicer.dropTo(value.start);
    if (value.type === "JSXString")
      this.splicer.write(stringLiteral(JSXStringValue(this.textOf(value))));
    else if (value.type === "JSXLiteral") this.Evaluation(value, false);
    else this.insideBraces(value);
  }

  private JSXChildrenEvaluation(
    all: readonly JSXChild[],
    significant: readonly JSXChild[],
    names: string[],
  ): void {
    const { splicer } = this;
    if (all.length === 0) return;
    const first = significant[0];
    const isArray = significant.length > 1 || first?.type === "JSXSpread";
    const key = ` ${propertyKey("children", names)}: ${isArray ? "[" : ""}`;
    const keyLeads = isArray && !this.form.childrenKeyAtFirstChild;
    if (keyLeads) splicer.write(key, first?.start);
    let written = 0;
    for (const child of all) {
      if (child === significant[written]) {
        splicer.dropTo(contentStart(this.parsed.source, child));
        if (child === first && !keyLeads) splicer.write(key);
        this.child(child);
        if (++written < significant.length) splicer.write(", ");
      } else {
        // Tools read the comments in empty braces, `@ts-expect-error` for one.
        this.insideBraces(child);
      }
    }
    if (isArray) splicer.write("]");
  }

  private child(child: JSXChild): void {
    if (child.type === "JSXText")
      this.splicer.write(stringLiteral(JSXTextValue(this.textOf(child))));
    else if (child.type === "JSXLiteral") this.Evaluation(child, false);
    else this.insideBraces(child);
  }
}

/**
 * Replaces each JSX literal and keeps all other text, and every line's number. The result has offsets
 * if it is given those of the source.
 */
export function desugar(parsed: ParsedSource, form: ElementForm, offsets?: OffsetMap): MappedCode {
  const splicer = new Splicer({ code: parsed.source, offsets });
  new Desugarer(parsed, form, splicer).program();
  return splicer.result;
}
