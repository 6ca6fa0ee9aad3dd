import type { Element } from "../../element.ts";
import { choicesFor, noteChoices, textOfOption, textOfValue } from "../markup/form-controls.ts";
import { contentError, isSure, type Language, type Tag, tagIn } from "../markup/tags.ts";
import { renderError } from "../tree/trail.ts";
import { childrenOf, isList, isRaw, type Pending, trusted } from "../tree/values.ts";
import { type Exits, type Frame, type Render, Walker } from "../tree/walker.ts";
import { escapeEndings, escapeMarkup, escapeText, mayOpenMarkup, spoilEndTag } from "./escape.ts";
import { type Edge, type Finish, Part, type Segment, Slot } from "./parts.ts";
import { canReplaceIn } from "./replacement.ts";
import { startTag } from "./start-tag.ts";

/** Where some output goes. */
export interface Place {
  readonly part: Part;
  readonly segment: Segment;
}

/** What the writers of one page share. */
export interface Page {
  readonly render: Render;
  hasCol?: boolean;
  /** Whether a `Suspense` shows its fallback. */
  readonly isStream: boolean;
  /** Arranges for `pending`, the value of `frame`, to be written to `place`. */
  defer(pending: Pending, frame: Frame<Tag>, place: Place): void;
}

/** A charge on each segment, which makes a limit on weight bound the values in wait too. */
const SEGMENT_WEIGHT = 128;

const DOCUMENT_TAGS = ["html", "head", "body"];

export const startOf = (part: Part): Place => ({ part, segment: part.first as Segment });

function finishCode(tag: Tag, language: Language): Finish {
  return (code, hasText) =>
    language === "data" || !hasText || isSure(tag.zone)
      ? escapeEndings(code, language)
      : escapeMarkup(code, language);
}

/** Writes the part of a tree that needs no waiting. */
export class Writer extends Walker<Tag> implements Place {
  part: Part;
  /** The segment being filled. */
  segment: Segment;
  readonly #page: Page;
  #html = "";
  /** The weight that may still be written before a pause: roughly characters. */
  #room = 0;

  constructor(tree: unknown, base: Frame<Tag>, { part, segment }: Place, page: Page) {
    super(tree, base, page.render);
    this.part = part;
    this.segment = segment;
    this.#page = page;
  }

  /** Writes until the end, or pauses once it has written `room`. */
  write(room: number): { isDone: boolean; weight: number } {
    this.#room = room;
    const isDone = this.walk();
    const last = this.segment;
    if (isDone) this.#end();
    else this.#cut(undefined);
    // Only the page's own segments carry weight, as those of a boundary may never be read.
    last.weight = this.part.slot ? 0 : room - this.#room;
    return { isDone, weight: last.weight };
  }

  /** Never inside a boundary, whose content cannot be read before it is whole. */
  protected shouldPause(): boolean {
    return this.#html.length >= this.#room && this.part.slot === undefined;
  }

  protected text(text: string): void {
    const tag = this.frame.scope;
    if (tag.content === "code") this.#code(text, tag);
    else if (tag.verbatim !== undefined) this.#verbatim(text, tag);
    else this.#append(escapeText(text, tag.content === "xml"));
  }

  protected open(name: string, element: Element): unknown {
    const frame = this.frame;
    const tag = tagIn(frame.scope, name, element, frame);
    frame.scope = tag;
    if (tag.isSpecial) return this.#openSpecial(tag, element);
    this.#html += startTag(tag, element, frame);
    return childrenOf(element);
  }

  protected close({ scope: tag }: Frame<Tag>): void {
    this.#html += tag.end;
  }

  protected other(child: object): boolean {
    if (isRaw(child)) this.#append(child[trusted]);
    else if (isList(child)) {
      const iterator = child[Symbol.iterator]();
      this.enter(child).iterator = iterator;
      if (iterator.return) this.sources.noteOpened(iterator);
    } else return false;
    return true;
  }

  protected wait(child: Pending): void {
    const parent = this.frame;
    this.#page.defer(child, this.enter(child), { part: this.part, segment: this.#leaveGap() });
    this.frame = parent;
  }

  protected errorBoundary(fallback: (error: unknown) => unknown): Exits {
    const [slot, after] = this.#openSlot();
    const children = this.part;
    children.fallback = fallback;
    return {
      onEnd: () => {
        this.#end();
        this.#moveTo(after);
      },
      onError: (error) => {
        children.drop();
        this.#moveTo(startOf(new Part(slot)));
        return fallback(error);
      },
    };
  }

  protected suspense(fallback: unknown): Exits | undefined {
    const frame = this.frame;
    if (!this.#page.isStream || !canReplaceIn(frame.scope)) return undefined;
    const [slot, after] = this.#openSlot();
    const children = this.part;
    const onEnd = (): void => {
      this.#end();
      if (slot.shown || this.part !== children) this.#moveTo(after);
      else {
        this.#moveTo(startOf(children.addStandIn()));
        frame.hold(fallback);
        frame.exits = { onEnd };
      }
    };
    return { onEnd };
  }

  #openSpecial(tag: Tag, element: Element): unknown {
    const frame = this.frame;
    if (DOCUMENT_TAGS.includes(tag.name)) return this.#openDocumentTag(tag, element);
    const chosen = tag.name === "option" ? choicesFor(frame) : undefined;
    if (chosen) this.#openOption(element, chosen);
    else this.#html += startTag(tag, element, frame);
    if (tag.language) this.#hold(finishCode(tag, tag.language));
    else if (tag.verbatim) this.#holdVerbatim(tag);
    else if (tag.name === "col") this.#page.hasCol = true;
    else if (tag.name === "select") noteChoices(element, frame);
    else if (tag.name !== "option") this.#cut("preformatted");
    const text = tag.name === "textarea" ? textOfValue(element, frame) : undefined;
    if (text !== undefined) this.sources.watch(element);
    return text ?? childrenOf(element);
  }

  /** Late content is sent in a template, where after a `col` the parser ignores every other start tag. */
  #holdVerbatim({ name }: Tag): void {
    const page = this.#page;
    const mayBeLate = page.isStream && this.part.slot !== undefined;
    this.#hold((text, hasText) => {
      if (!hasText) return text;
      return mayBeLate && page.hasCol
        ? spoilEndTag(text, `(?:${name}|template)`)
        : spoilEndTag(text, name);
    });
  }

  /** In a boundary it may be sent late, and then the reader has to find both its tags. */
  #openDocumentTag(tag: Tag, element: Element): unknown {
    if (this.part.slot && this.#page.isStream) {
      this.#cut("document tag");
      this.frame.exits = { onEnd: () => this.#cut("document tag") };
    }
    this.#html += startTag(tag, element, this.frame);
    return childrenOf(element);
  }

  /** Without a value it is known by its text, so its start tag ends only when that is whole. */
  #openOption(element: Element, chosen: Set<string>): void {
    const frame = this.frame;
    const value = textOfValue(element, frame);
    const selected = value !== undefined && chosen.has(value);
    const start = startTag(frame.scope, { ...element, selected }, frame);
    this.#html += value === undefined ? start.slice(0, -1) : start;
    if (value !== undefined) return;
    this.#hold((html) => `${chosen.has(textOfOption(html)) ? " selected" : ""}>${html}`);
  }

  #append(html: string): void {
    const tag = this.frame.scope;
    if (tag.content === "void" && html !== "") throw contentError(tag, this.frame);
    this.#html += html;
  }

  #code(text: string, tag: Tag): void {
    if (tag.language === "data" && !isSure(tag.zone) && mayOpenMarkup(text)) {
      const reason = `Refused "<" in a script whose type has no escapes, in a place where it could be read as markup. If you trust it, wrap it in raw().`;
      throw renderError(this.frame, reason);
    }
    this.segment.hasText = true;
    this.#html += text;
  }

  /** Text that cannot be written as it is gets escaped in the elements that are never shown. */
  #verbatim(text: string, { name, verbatim }: Tag): void {
    const isSafe = verbatim === "sure" ? spoilEndTag(text, name) === text : !mayOpenMarkup(text);
    if (!isSafe && name === "xmp") {
      const what = verbatim === "sure" ? "its end tag" : 'a "<" that could be read as markup here';
      throw renderError(this.frame, `The text of <xmp> cannot hold ${what}. Use <pre>.`);
    }
    this.segment.hasText = true;
    this.#html += isSafe ? text : escapeText(text, false);
  }

  /** Has the reader finish the content of the current element. */
  #hold(finish: Finish): void {
    this.#cut(finish);
    this.frame.exits = { onEnd: () => this.#cut("end") };
  }

  /** Moves into the first part of a new slot. Gives the slot, and the place that follows it. */
  #openSlot(): [Slot, Place] {
    const slot = new Slot(this.part, this.frame);
    this.#leaveGap().slot = slot;
    const after = { part: this.part, segment: this.segment };
    this.#moveTo(startOf(new Part(slot)));
    return [slot, after];
  }

  #moveTo({ part, segment }: Place): void {
    this.part = part;
    this.segment = segment;
    this.#html = "";
  }

  #leaveGap(): Segment {
    this.#cut(undefined);
    const gap = this.segment;
    this.segment = gap.insertAfter();
    return gap;
  }

  #fill(edge: Edge): void {
    this.segment.html = this.#html;
    this.segment.edge = edge;
    this.#room -= this.#html.length + SEGMENT_WEIGHT;
    this.#html = "";
  }

  #cut(edge: Edge): void {
    this.#fill(edge);
    this.segment = this.segment.insertAfter();
  }

  /** Ends this writer's share of the current part. */
  #end(): void {
    this.#fill(undefined);
    this.part.settle();
  }
}
