import { forgetLastMatch } from "../tree/values.ts";
import type { Finish, Part, Segment, Slot } from "./parts.ts";
import { type Around, Replacements, type Target } from "./replacement.ts";

const NOTHING_AROUND: Around = { before: "", after: "" };

/** Content that is kept until it is whole. */
interface Held {
  content: string;
  hasText: boolean;
  readonly finish: Finish;
  readonly outer: Held | undefined;
}

interface Late {
  readonly part: Part;
  readonly target: Target;
}

const keepLineFeed = (html: string): string => (html.startsWith("\n") ? `\n${html}` : html);

/**
 * Joins segments, and applies the rules that depend on neighbouring text. A writer cannot apply
 * them, as that text may come from a promise that settles later.
 */
export class Reader {
  /** The first segment not yet read; undefined at the end of a part. */
  #position: Segment | undefined;
  /** For each part being read: what follows it. */
  readonly #returns: { around: Around; next: Segment | undefined }[] = [];
  /** The parts that replace what is sent. They follow the page, where no element is open. */
  #late: Late[] = [];
  /** Those of them that are next, in reverse order. */
  #due: Late[] = [];
  /** What the part being read replaces. */
  #target: Target | undefined;
  #held: Held | undefined;
  readonly #nonce: string | undefined;
  #replacements: Replacements | undefined;
  /** What must be done to the next output, because of what stands just before it. */
  #adjust: ((html: string) => string) | undefined;
  /** Whether all is read but the parts that replace others. */
  isPastShell = false;
  /** The weight of all that is read. */
  weight = 0;

  constructor(page: Part, nonce?: string) {
    this.#nonce = nonce;
    this.#enter(page, NOTHING_AROUND);
  }

  /** The segment that reading has stopped at, if any. */
  get position(): Segment | undefined {
    return this.#position;
  }

  /** Reads one step and returns what is final by now; undefined if there is nothing to read yet. */
  read(): string | undefined {
    const segment = this.#position;
    if (segment === undefined) return this.#leave();
    const { html, slot, edge } = segment;
    if (html === undefined && slot?.shown === undefined) return undefined;
    this.#position = segment.next;
    this.weight += segment.weight;
    if (slot) return this.#show(slot);
    const held = this.#held;
    if (held && segment.hasText) held.hasText = true;
    const output = this.#put(html as string);
    if (edge === "preformatted") this.#adjust = keepLineFeed;
    else if (edge === "document tag") this.#adjust = this.#target?.adjustDocumentTag;
    else if (typeof edge === "function") {
      this.#held = { content: "", hasText: false, finish: edge, outer: held };
    } else if (edge === "end" && held) {
      this.#held = held.outer;
      const finished = held.finish(held.content, held.hasText);
      forgetLastMatch();
      return this.#put(finished);
    }
    return output;
  }

  #put(html: string): string {
    if (html === "") return "";
    const output = this.#adjust ? this.#adjust(html) : html;
    this.#adjust = undefined;
    const held = this.#held;
    if (!held) return output;
    held.content += output;
    return "";
  }

  #show(slot: Slot): string {
    const shown = slot.shown as Part;
    if (!shown.mayBeReplaced) return this.#enter(shown, NOTHING_AROUND);
    this.#replacements ??= new Replacements(this.#nonce);
    const target = this.#replacements.add(slot);
    slot.sendInstead = (part) => this.#late.push({ part, target });
    return this.#enter(shown, target.marks);
  }

  #enter(part: Part, around: Around): string {
    this.#returns.push({ around, next: this.#position });
    this.#position = part.first;
    part.first = undefined;
    return this.#putAround(around.before, around);
  }

  #putAround(html: string, { adjustNext }: Around): string {
    const output = this.#put(html);
    if (adjustNext) this.#adjust = adjustNext;
    return output;
  }

  #leave(): string | undefined {
    const outer = this.#returns.pop();
    if (outer) {
      this.#position = outer.next;
      return this.#putAround(outer.around.after, outer.around);
    }
    this.isPastShell = true;
    // Taking from the front of a long array would move all the rest.
    if (this.#due.length === 0) [this.#due, this.#late] = [this.#late.reverse(), this.#due];
    const late = this.#due.pop();
    this.#target = late?.target;
    return late && this.#enter(late.part, late.target.aroundReplacement());
  }
}
