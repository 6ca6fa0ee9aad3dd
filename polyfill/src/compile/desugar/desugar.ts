import { JSXStringValue } from "../../syntax/character-references.ts";
import { IsJSXStringTag } from "../../syntax/names.ts";
import type {
  JSXAttribute,
  JSXAttributeValue,
  JSXChild,
  JSXLiteral,
  Leaf,
  ParsedSource,
  Span,
} from "../../syntax/nodes.ts";
import { firstLineEnd } from "../../syntax/scanner/prologue.ts";
import { Mappings } from "../../text/offset-map.ts";
import { Editor, isLayout, type PieceListener } from "../../text/splicer.ts";
import type { ElementForm } from "./form.ts";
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

    editor.write(frame.open, node.start);
    if (frame.beforeTag) editor.write(frame.beforeTag, nameStart);
    if (isReference) {
      editor.dropTo(nameStart);
      editor.keepTo(nameEnd);
    }
    if (typeArguments && frame.beforeTypeArguments !== undefined) {
      editor.write(frame.beforeTypeArguments, nameStart);
      editor.dropTo(typeArguments.start);
      editor.keepTo(typeArguments.end);
    }
    editor.write(frame.afterTag, nameStart);
    if (node.name) editor.dropTo(typeArguments?.end ?? nameEnd);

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
    attribute: JSXAttribute | Leaf<"JSXSpread">,
    names: string[],
  ): void {
    const { editor } = this;
    editor.keepTo(attribute.start);
    if (attribute.type === "JSXSpread") {
      this.insideBraces(attribute);
      return;
    }
    const { name } = attribute;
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
    if (value.type === "JSXString")
      this.editor.write(stringLiteral(JSXStringValue(this.textOf(value))));
    else if (value.type === "JSXLiteral") this.Evaluation(value, false);
    else this.insideBraces(value);
  }

  private JSXChildrenEvaluation(
    all: readonly JSXChild[],
    significant: readonly JSXChild[],
    names: string[],
  ): void {
    const { editor } = this;
    if (all.length === 0) return;
    const first = significant[0];
    const isArray = significant.length > 1 || first?.type === "JSXSpread";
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
      } else {
        // Tools read the comments in empty braces, `@ts-expect-error` for one.
        this.insideBraces(child);
      }
    }
    if (isArray) editor.write("]");
  }

  private child(child: JSXChild): void {
    if (child.type === "JSXText")
      this.editor.write(stringLiteral(JSXTextValue(this.textOf(child))));
    else if (child.type === "JSXLiteral") this.Evaluation(child, false);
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
  const mappings = tokens && new Mappings(parsed.source.length >> 1);
  return { code: desugar(parsed, form, tokens && mappings?.listener(tokens)), mappings };
}
