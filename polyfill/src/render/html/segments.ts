import type { Slot } from "./parts.ts";

/** Gives the final form of an element's content. `hasText` is false if all of it was `raw()`. */
export type Finish = (content: string, hasText: boolean) => string;

/**
 * What starts where a segment ends: content whose first line feed the parser drops, or content that
 * is held back until it is whole, for a function to finish. Or the end of the latter.
 */
export type Edge = "preformatted" | Finish | "end" | undefined;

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
