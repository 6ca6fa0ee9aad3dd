import { JSXStringValue } from "../syntax/character-references.ts";
import { IsJSXStringTag, JSXNameString } from "../syntax/names.ts";
import type {
  JSXAttribute,
  JSXAttributeValue,
  JSXChild,
  JSXLiteral,
  JSXSpreadAttribute,
  ParsedSource,
  Span,
} from "../syntax/nodes.ts";
import { firstLineEnd } from "../syntax/scanner/prologue.ts";
import { Editor, isLayout, type PieceListener } from "./editor.ts";
import type { ElementForm } from "./form.ts";
import { Mappings } from "./mappings.ts";
import { JSXTextValue, SignificantJSXChildren, stringLiteral } from "./text.ts";

export interface Desugared {
  code: string;
  /** Only if the scanner has listed the tokens. */
  mappings: Mappings | undefined;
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
  private readonly editor: Editor;
  private nextLiteral = 0;
  private isTopLevel = false;

  constructor(parsed: ParsedSource, form: ElementForm, editor: Editor) {
    this.parsed = parsed;
    this.form = form;
    this.editor = editor;
  }

  program(): void {
    const { source, directivesEnd, literals } = this.parsed;
    if (literals.length > 0 && this.form.prelude) {
      this.editor.keepTo(directivesEnd || firstLineEnd(source));
      const needsSemicolon = directivesEnd > 0 && source[directivesEnd - 1] !== ";";
      this.editor.write((needsSemicolon ? "; " : "") + this.form.prelude);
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
      this.editor.keepTo(literal.start);
      this.isTopLevel = topLevelLiterals.has(literal);
      this.Evaluation(literal, true);
    }
    this.isTopLevel = outerIsTopLevel;
    this.editor.keepTo(end);
  }

  private textOf({ start, end }: Span): string {
    return this.parsed.source.slice(start, end);
  }

  /** What braces hold is also valid as a property's value or an array's element. */
  private insideBraces({ start, end }: Span): void {
    this.editor.dropTo(start + 1);
    this.javaScriptTo(end - 1);
    this.editor.dropTo(end);
  }

  private Evaluation(node: JSXLiteral, isExpression: boolean): void {
    const { editor } = this;
    const opening = node.type === "JSXElement" ? node.openingElement : undefined;
    const reference = opening && !IsJSXStringTag(opening.name) ? opening.name : undefined;
    const attributes = opening?.attributes ?? [];
    const children = SignificantJSXChildren(node.children);
    const frame = this.form.frame({
      node,
      stringTag: reference ? undefined : `"${JSXNameString(opening?.name)}"`,
      hasSpreadAttribute: attributes.some(({ type }) => type === "JSXSpreadAttribute"),
      hasProperties: attributes.length + children.length > 0,
      isExpression,
      isTopLevel: this.isTopLevel,
    });

    editor.write(frame.open, node.start);
    if (frame.beforeTag) editor.write(frame.beforeTag, opening?.name.start);
    if (reference) {
      editor.dropTo(reference.start);
      editor.keepTo(reference.end);
    }
    if (opening?.typeArguments && frame.beforeTypeArguments !== undefined) {
      editor.write(frame.beforeTypeArguments, opening.name.start);
      editor.dropTo(opening.typeArguments.start);
      editor.keepTo(opening.typeArguments.end);
    }
    editor.write(frame.afterTag, opening?.name.start ?? node.start);
    if (opening) editor.dropTo((opening.typeArguments ?? opening.name).end);

    const names: string[] = [];
    for (const attribute of attributes) {
      if (attribute !== attributes[0]) editor.write(",");
      this.JSXAttributeEvaluation(attribute, names);
    }
    if (attributes.length > 0 && children.length > 0) editor.write(",");
    this.JSXChildrenEvaluation(node.children, children, names);
    editor.dropTo(node.end);
    editor.writeEnd(frame.close, node);
  }

  private JSXAttributeEvaluation(
    attribute: JSXAttribute | JSXSpreadAttribute,
    names: string[],
  ): void {
    const { editor } = this;
    editor.keepTo(attribute.start);
    if (attribute.type === "JSXSpreadAttribute") {
      this.insideBraces(attribute);
      return;
    }
    const name = JSXNameString(attribute.name);
    const wrapper = this.form.aroundAttribute?.(name);
    if (wrapper) editor.write(wrapper[0]);
    editor.write(`${propertyKey(name, names)}: `);
    if (attribute.value) this.JSXAttributeValueEvaluation(attribute.value);
    else editor.write("true");
    editor.dropTo(attribute.end);
    if (wrapper) editor.write(wrapper[1], attribute.start);
  }

  private JSXAttributeValueEvaluation(value: JSXAttributeValue): void {
    this.editor.dropTo(value.start);
    if (value.type === "Literal")
      this.editor.write(stringLiteral(JSXStringValue(this.textOf(value))));
    else if (value.type === "JSXExpressionContainer") this.insideBraces(value);
    else this.Evaluation(value, false);
  }

  private JSXChildrenEvaluation(all: JSXChild[], significant: JSXChild[], names: string[]): void {
    const { editor } = this;
    if (all.length === 0) return;
    const first = significant[0];
    const isArray = significant.length > 1 || first?.type === "JSXSpreadChild";
    const key = ` ${propertyKey("children", names)}: ${isArray ? "[" : ""}`;
    const keyLeads = isArray && !this.form.childrenKeyAtFirstChild;
    if (keyLeads) editor.write(key, first?.start);
    let written = 0;
    for (const child of all) {
      if (child === significant[written]) {
        editor.dropTo(contentStart(this.parsed.source, child));
        if (child === first && !keyLeads) editor.write(key);
        this.child(child);
        if (++written < significant.length) editor.write(", ");
      } else if (child.type === "JSXExpressionContainer") {
        // Tools read the comments in empty braces, `@ts-expect-error` for one.
        this.insideBraces(child);
      }
    }
    if (isArray) editor.write("]");
  }

  private child(child: JSXChild): void {
    if (child.type === "JSXText")
      this.editor.write(stringLiteral(JSXTextValue(this.textOf(child))));
    else if (child.type === "JSXElement" || child.type === "JSXFragment")
      this.Evaluation(child, false);
    else this.insideBraces(child);
  }
}

/** Replaces each JSX literal and keeps all other text, and every line's number. */
export function desugar(parsed: ParsedSource, form: ElementForm, listener?: PieceListener): string {
  const editor = new Editor(parsed.source, listener);
  new Desugarer(parsed, form, editor).program();
  return editor.code;
}

export function desugarWithMappings(parsed: ParsedSource, form: ElementForm): Desugared {
  const { tokens } = parsed;
  const mappings = tokens && new Mappings(tokens.length * 2);
  return { code: desugar(parsed, form, tokens && mappings?.listener(tokens)), mappings };
}
