import { desugar } from "../compile/desugar/desugar.ts";
import type { JSXLiteral, Span } from "../syntax/nodes.ts";
import { type Scanned, scan } from "../syntax/scan.ts";
import { IsJSXStringTag } from "../syntax/static-semantics.ts";
import { isPositioned } from "../text/errors.ts";
import { OffsetMap } from "../text/offset-map.ts";
import { looseLiterals } from "./loose-elements.ts";
import { type Finding, publicMessage } from "./messages.ts";
import { errorsOfNew, typedForm } from "./typed-calls.ts";

/** An error at `offset`, in the literal that begins at `start`. */
interface JsxError {
  start: number;
  offset: number;
  reason: string;
}

/** A file as TypeScript gets it, with the ways between that text and the one that was written. */
export class TypedFile {
  readonly source: string;
  code: string;
  /** The first error in its JSX. A literal that has one stays as it is. */
  jsxError: JsxError | undefined;
  private offsets = OffsetMap.identity();
  /** For the start of each element and of each part of one, its end. */
  private readonly ends = new Map<number, number>();
  private readonly elementStarts = new Set<number>();
  /** Where attributes and children start. */
  private readonly propStarts = new Set<number>();
  private readonly components: Span[] = [];
  private readonly tags: { opening: Span; closing: Span | undefined }[] = [];

  /** `prelude` goes at the top, if the file has JSX. */
  static rewrite(source: string, filename: string, prelude = ""): TypedFile {
    const file = new TypedFile(source);
    let parsed: Scanned;
    try {
      parsed = scan(source, {
        filename,
        sourceType: "detect",
        typescript: true,
        tolerant: true,
        listsTokens: true,
      });
    } catch (error) {
      if (!isPositioned(error)) throw error;
      file.jsxError = { start: 0, offset: error.offset, reason: error.reason };
      return file;
    }
    file.jsxError = parsed.failures[0];
    if (parsed.literals.length === 0) return file;
    const form = typedForm(looseLiterals(parsed));
    const frame: typeof form.frame = (element) => {
      file.noteParts(element.node);
      return form.frame(element);
    };
    const typed = desugar(
      { ...parsed, directivesEnd: 0 },
      { ...form, prelude, frame },
      file.offsets,
    );
    file.code = typed.code;
    file.offsets = typed.offsets as OffsetMap;
    return file;
  }

  /** A file that TypeScript gets as it is. */
  constructor(source: string) {
    this.source = source;
    this.code = source;
  }

  private noteParts(node: JSXLiteral): void {
    const noteProp = (start: number, end: number): void => {
      this.ends.set(start, end);
      this.propStarts.add(start);
    };
    this.ends.set(node.start, node.end);
    this.elementStarts.add(node.start);
    for (const { type, start, end } of node.children) {
      const text = type === "JSXText" ? this.source.slice(start, end) : "";
      const indent = text.length - text.trimStart().length;
      if (!text) noteProp(start, end);
      else if (text.trim()) noteProp(start + indent, start + text.trimEnd().length);
    }
    const { name, nameStart, nameEnd, closingNameStart, attributes } = node;
    if (!name) return;
    noteProp(nameStart, nameEnd);
    if (!IsJSXStringTag(name)) this.components.push({ start: node.start, end: node.end });
    const closing = { start: closingNameStart, end: closingNameStart + name.length };
    const opening = { start: nameStart, end: nameEnd };
    this.tags.push({ opening, closing: closingNameStart < 0 ? undefined : closing });
    for (const attribute of attributes) {
      const isNamed = attribute.type === "JSXAttribute";
      noteProp(attribute.start, isNamed ? attribute.nameEnd : attribute.end);
      if (isNamed && attribute.value) noteProp(attribute.value.start, attribute.value.end);
    }
  }

  /** Where a span of the code was written. One in our own text gives the part of JSX behind it. */
  toSource(span: Span): Span {
    const { code, source } = this;
    const first = this.offsets.pieceAt(span.start);
    // Text that repeats the source, as the first mention of a tag does, maps column by column.
    const repeats = (end: number): boolean =>
      source.startsWith(code.slice(first.outputStart, end), first.sourceStart);
    const shift = first.sourceStart - first.outputStart;
    const start = repeats(span.start) ? span.start + shift : first.sourceStart;
    const last = this.offsets.pieceAt(span.end - 1);
    if (span.end === span.start) return { start, end: start };
    if (
      last.outputStart === first.outputStart &&
      (first.copied || (repeats(span.end) && span.start > first.outputStart))
    ) {
      return { start, end: span.end + shift };
    }
    const end =
      !first.copied && !this.elementStarts.has(start)
        ? this.ends.get(start)
        : last.copied
          ? span.end + last.sourceStart - last.outputStart
          : (this.ends.get(last.sourceStart) ?? last.sourceStart + 1);
    return { start, end: Math.max(start + 1, end ?? 0) };
  }

  /** Like `toSource`, but only for a span of the user's own text, which is safe to edit. */
  toSourceExactly(span: Span): Span | undefined {
    for (const piece of [this.offsets.pieceAt(span.start), this.offsets.pieceAt(span.start - 1)]) {
      const shift = piece.sourceStart - piece.outputStart;
      const isInside =
        span.end === span.start || this.offsets.isOnePiece(piece.outputStart, span.end);
      if (piece.copied && isInside) return { start: span.start + shift, end: span.end + shift };
    }
    return undefined;
  }

  /** Where the character at `offset` is in the code, unless it is part of JSX's own syntax. */
  toCode(offset: number): number | undefined {
    return this.offsets.toOutput(offset, this.code.length);
  }

  /** The same place in the opening tag, if `offset` is in the name of a tag. */
  inOpeningTag(offset: number): number | undefined {
    for (const { opening, closing } of this.tags) {
      const name = [opening, closing].find((tag) => tag && tag.start <= offset && offset < tag.end);
      if (name) return offset - name.start + opening.start;
    }
    return undefined;
  }

  /** TypeScript's finding in the code as one in the source, unless only our text causes it. */
  translate(finding: Finding & Span): (Span & { message: string }) | undefined {
    if (errorsOfNew.has(finding.code) && !this.offsets.pieceAt(finding.start).copied)
      return undefined;
    const span = this.toSource(finding);
    const place = {
      hasJsx: this.elementStarts.size > 0,
      isProp: this.propStarts.has(span.start),
      isInComponent: this.components.some(
        ({ start, end }) => start < span.start && span.start < end,
      ),
    };
    return { ...span, message: publicMessage(finding, place) };
  }
}
