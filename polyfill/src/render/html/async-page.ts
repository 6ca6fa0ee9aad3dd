import type { Tag } from "../markup/tags.ts";
import { storage } from "../tree/context.ts";
import { feedOf } from "../tree/sources.ts";
import { checkResult } from "../tree/trail.ts";
import { isThenable, type Pending } from "../tree/values.ts";
import { Frame, Render } from "../tree/walker.ts";
import { Part, type Segment } from "./parts.ts";
import { Reader } from "./reader.ts";
import { type Page, type Place, startOf, Writer } from "./writer.ts";

export interface Settings {
  /** How much is written, and read, at a time: roughly characters. */
  chunk: number;
  /** How far writing may run ahead of reading, to start what waits further down the page. */
  lookAhead: number;
  isStream: boolean;
  nonce?: string | undefined;
}

/** Renders a tree that waits. Its pieces are written as they settle, and read in order. */
export class AsyncPage implements Page {
  readonly render = new Render(true);
  readonly isStream: boolean;
  readonly #settings: Settings;
  readonly #root = new Part();
  readonly #reader: Reader;
  /** Work that could go on now, by the segment it will fill. */
  readonly #paused = new Map<Segment, () => void>();
  readonly #writers = new Set<Writer>();
  #weightWritten = 0;
  #ending: { error: unknown } | undefined;
  #wakeReader: (() => void) | undefined;

  constructor(tree: unknown, parent: Tag, settings: Settings) {
    const start = startOf(this.#root);
    this.#settings = settings;
    this.isStream = settings.isStream;
    this.#reader = new Reader(this.#root, settings.nonce);
    // At once, so that promises already in the tree have a handler before they can reject.
    this.#attempt(this.#root, () =>
      this.#start(tree, new Frame(undefined, undefined, parent), start),
    );
  }

  /** The next stretch of HTML, never empty; undefined after the last. */
  async read(): Promise<string | undefined> {
    for (;;) {
      const html = this.#readNow();
      if (html !== "") return html;
      if (this.#isWritten) return undefined;
      await this.#progress();
    }
  }

  /** Reads what no `Suspense` puts off, or as much of it as the look-ahead allows. */
  async readShell(): Promise<string> {
    for (let shell = ""; ; ) {
      const html = this.#readNow();
      shell += html;
      if (this.#reader.isPastShell || shell.length >= this.#settings.lookAhead) return shell;
      if (html === "") await this.#progress();
    }
  }

  /** Calls no more components, closes every source, and makes `read` fail. */
  stop(error: unknown): void {
    if (this.#ending) return;
    this.#ending = { error };
    for (const writer of this.#writers) writer.abandon();
    for (const part of [this.#root, ...(this.#root.unfinished ?? [])]) part.drop();
    this.render.sources.closeUnopened();
    this.#wake();
  }

  defer(pending: Pending, frame: Frame<Tag>, place: Place): void {
    const { part, segment } = place;
    part.wait();
    if (!isThenable(pending)) this.#iterate(pending, frame, part)(segment);
    else this.#whenSettled(pending, part, (tree) => this.#start(tree, frame, place));
  }

  /** Gives a function that fills a segment with the next item. It keeps no earlier segment alive. */
  #iterate(items: AsyncIterable<unknown>, frame: Frame<Tag>, part: Part): (next: Segment) => void {
    const feed = feedOf(items);
    this.render.sources.noteOpened(items);
    const close = (): void => storage().run(frame.provided, feed.close);
    const pull = (segment: Segment): void => {
      const next = storage().run(frame.provided, feed.next);
      const onItem = (result: IteratorResult<unknown, unknown>): void => {
        const { done, value } = checkResult(result, frame);
        const rest = done ? undefined : segment.insertAfter();
        if (rest) part.wait();
        else {
          part.closers?.delete(close);
          feed.release();
        }
        if (rest && !part.slot) this.#paused.set(rest, () => pull(rest));
        this.#start(done ? undefined : value, frame.again(), { part, segment });
        if (rest && part.slot) pull(rest);
      };
      this.#whenSettled(next, part, onItem, (item) => item?.value);
    };
    part.closers ??= new Set();
    part.closers.add(close);
    return pull;
  }

  /** `treeOf` finds the tree in a value that comes too late. */
  #whenSettled<Value>(
    promise: PromiseLike<Value>,
    part: Part,
    work: (value: Value) => void,
    treeOf?: (value: Value) => unknown,
  ): void {
    Promise.resolve(promise).then(
      (value) => {
        try {
          if (part.isDropped) this.render.sources.watch(treeOf ? treeOf(value) : value);
          else work(value);
        } catch (error) {
          if (!part.isDropped) this.#fail(part, error);
        }
        this.#wake();
      },
      (error) => {
        if (!part.isDropped) this.#fail(part, error);
        this.#wake();
      },
    );
  }

  #attempt(part: Part, work: () => void): void {
    try {
      if (!this.#ending && !part.isDropped) work();
    } catch (error) {
      this.#fail(part, error);
    }
  }

  /** Replaces the children of the nearest error boundary, or ends the render if there is none. */
  #fail(failed: Part, firstError: unknown): void {
    let error = firstError;
    for (let part = failed; part.slot; part = part.slot.parent) {
      if (!part.fallback) continue;
      part.drop();
      try {
        this.#start(part.fallback(error), part.slot.frame.again(), startOf(new Part(part.slot)));
        return;
      } catch (errorInFallback) {
        error = errorInFallback;
      }
    }
    this.stop(error);
  }

  get #isWritten(): boolean {
    return this.#root.isFinished && !this.#root.unfinished?.size;
  }

  get #isFarAhead(): boolean {
    return this.#weightWritten - this.#reader.weight >= this.#settings.lookAhead;
  }

  #start(tree: unknown, base: Frame<Tag>, place: Place): void {
    const writer = new Writer(tree, base, place, this);
    if (this.#isFarAhead && !place.part.slot) this.#pause(writer);
    else this.#write(writer);
  }

  #pause(writer: Writer): void {
    writer.watchRest();
    this.#writers.add(writer);
    this.#paused.set(writer.segment, () => {
      this.#writers.delete(writer);
      this.#write(writer);
    });
  }

  #write(writer: Writer): void {
    const { isDone, weight } = writer.write(this.#settings.chunk);
    this.#weightWritten += weight;
    if (!isDone) this.#pause(writer);
  }

  #resume(segment: Segment): boolean {
    const work = this.#paused.get(segment);
    this.#paused.delete(segment);
    work?.();
    return work !== undefined;
  }

  /** Only once, as resolving a promise a second time is slow on Node. */
  #wake(): void {
    this.#wakeReader?.();
    this.#wakeReader = undefined;
  }

  #progress(): Promise<void> {
    return new Promise((wake) => {
      this.#wakeReader = wake;
    });
  }

  #readNow(): string {
    let html = "";
    this.#attempt(this.#root, () => {
      html = this.#readAvailable();
    });
    if (this.#ending) throw this.#ending.error;
    if (this.#isWritten) this.render.sources.closeUnopened();
    return html;
  }

  #readAvailable(): string {
    let html = "";
    while (html.length < this.#settings.chunk) {
      const more = this.#reader.read();
      const { position } = this.#reader;
      if (more !== undefined) html += more;
      else if (!position || !this.#resume(position)) {
        this.#lookAhead();
        break;
      }
    }
    return html;
  }

  #lookAhead(): void {
    for (const segment of this.#paused.keys()) {
      if (this.#isFarAhead) return;
      this.#resume(segment);
    }
  }
}
