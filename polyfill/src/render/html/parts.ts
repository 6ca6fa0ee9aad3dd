import type { Tag } from "../markup/tags.ts";
import type { Frame } from "../tree/walker.ts";

/** The place of an `ErrorBoundary` or a `Suspense`, which shows its children or its fallback. */
export class Slot {
  readonly parent: Part;
  readonly frame: Frame<Tag>;
  /** The first of its parts. */
  children: Part | undefined;
  /** The last of its parts to be finished. */
  shown: Part | undefined;
  /** Set once it is sent, when only a script can change what it shows. */
  sendInstead: ((part: Part) => void) | undefined;

  constructor(parent: Part, frame: Frame<Tag>) {
    this.parent = parent;
    this.frame = frame;
    parent.wait();
  }
}

/**
 * A list of segments. The page's own is read as it is written. That of a boundary's children or
 * fallback is shown only when it is whole.
 */
export class Part {
  /** Given up to the reader, so that what is sent can be collected. */
  first: Segment | undefined = new Segment();
  readonly slot: Slot | undefined;
  /** The parts of the page's boundaries that still wait for something. All its parts share the set. */
  unfinished: Set<Part> | undefined;
  /** For the children of an error boundary: what replaces them if they fail. */
  fallback: ((error: unknown) => unknown) | undefined;
  /** A function for each open async iterator, which closes it. */
  closers: Set<() => void> | undefined;
  isDropped = false;
  /** Whether it is, or holds, the fallback of a `Suspense`. */
  #isProvisional = false;
  /** For the children of a `Suspense`: its fallback. */
  #standIn: Part | undefined;
  #isStandIn = false;
  /** Its writer, and each promise, async iterator and empty slot in it. */
  #waits = 1;
  #inner: Part[] | undefined;

  constructor(slot?: Slot) {
    this.slot = slot;
    if (!slot) return;
    slot.parent.unfinished ??= new Set();
    this.unfinished = slot.parent.unfinished.add(this);
    slot.children ??= this;
    if (!slot.parent.slot) return;
    slot.parent.#inner ??= [];
    slot.parent.#inner.push(this);
  }

  /** Whether it may have to be replaced after it is sent. */
  get mayBeReplaced(): boolean {
    return this.#isStandIn || (this.#isProvisional && this.fallback !== undefined);
  }

  get isFinished(): boolean {
    return this.#waits === 0;
  }

  wait(): void {
    this.#waits++;
  }

  /** Ends one wait. After the last, the part is shown, which may end a wait of its parent. */
  settle(): void {
    for (let part: Part | undefined = this; part && !part.isDropped && --part.#waits === 0; ) {
      this.unfinished?.delete(part);
      part.#standIn?.drop();
      const slot: Slot | undefined = part.slot;
      if (!slot) return;
      const wasEmpty: boolean = slot.shown === undefined;
      slot.shown = part;
      slot.sendInstead?.(part);
      part = wasEmpty ? slot.parent : undefined;
    }
  }

  /** Makes the part that is shown until this one is finished. */
  addStandIn(): Part {
    const standIn = new Part(this.slot);
    standIn.#isStandIn = true;
    this.#standIn = standIn;
    for (
      let part: Part | undefined = standIn;
      part && !part.#isProvisional;
      part = part.slot?.parent
    ) {
      part.#isProvisional = true;
    }
    return standIn;
  }

  /** Gives up what it and the parts in it wait for. What is finished can still be read. */
  drop(): void {
    const parts: Part[] = [this];
    for (const part of parts) {
      if (part.isDropped) continue;
      part.isDropped = true;
      this.unfinished?.delete(part);
      for (const close of part.closers ?? []) close();
      for (const inner of part.#inner ?? []) parts.push(inner);
    }
  }
}

/** Gives the final form of an element's content. `hasText` is false if all of it was `raw()`. */
export type Finish = (content: string, hasText: boolean) => string;

/**
 * What starts where a segment ends: content whose first line feed the parser drops; a tag of `html`,
 * `head` or `body`; content that is held back until it is whole, for a function to finish; or its end.
 */
export type Edge = "preformatted" | "document tag" | Finish | "end" | undefined;

/** A stretch of the page, in a list in document order. Each writer fills one at a time. */
export class Segment {
  /** Undefined until it is written. */
  html: string | undefined = undefined;
  /** Whether it holds code that was given as text. */
  hasText = false;
  edge: Edge = undefined;
  /** The boundary whose place this is. Such a segment has no HTML of its own. */
  slot: Slot | undefined = undefined;
  /** By how much reading it lets the writing go further ahead. */
  weight = 0;
  next: Segment | undefined = undefined;

  insertAfter(): Segment {
    const segment = new Segment();
    segment.next = this.next;
    this.next = segment;
    return segment;
  }
}
