// A source is what gives a tree its values over time: a promise, a stream or an iterator. One that
// a render reaches late or never must neither end the process by failing, nor be left open.
import { type Element, jsx } from "../../element.ts";
import { defineProp, ownsProperty, type Props } from "./values.ts";

/** A stream of the web or of Node, or an iterator. */
interface Source {
  getReader?(): ReadableStreamDefaultReader;
  cancel?(): unknown;
  on?(event: "error", listener: () => void): unknown;
  off?(event: "error", listener: () => void): unknown;
  pipe?: unknown;
  destroy?(): unknown;
  next?: unknown;
  return?(): unknown;
}

/** Remembering every list and element would cost more than looking through some of them again. */
const STEPS_PER_MEMORY = 64;

const ignore = (): void => {};
const isWebStream = (source: Source): boolean => typeof source.getReader === "function";
const isNodeStream = (source: Source): boolean =>
  Symbol.asyncIterator in source &&
  typeof source.pipe === "function" &&
  typeof source.destroy === "function";
const isIterator = (source: Source): boolean =>
  typeof source.next === "function" && typeof source.return === "function";

/** Neither waits for `close`, which may never answer, nor minds if it fails. */
function quietly(close: () => unknown): void {
  (async () => close())().catch(ignore);
}

/** Its reader still gets the error. A stream that many renders share keeps just one listener. */
function ignoreErrors(stream: Source): void {
  stream.off?.("error", ignore);
  stream.on?.("error", ignore);
}

/** The items of an async iterable. */
export interface Feed {
  next(): PromiseLike<IteratorResult<unknown, unknown>>;
  /** Called after the last item. */
  release(): void;
  /** Called before the last item, even while `next` waits. */
  close(): void;
}

/** The iterator of a stream answers `return` only after the next item, so it cannot close an idle one. */
export function feedOf(items: AsyncIterable<unknown> & Source): Feed {
  const reader = items.getReader?.();
  if (reader) {
    const release = (): void => reader.releaseLock();
    const close = (): void => {
      quietly(() => reader.cancel());
      quietly(release);
    };
    return { next: () => reader.read() as ReturnType<Feed["next"]>, release, close };
  }
  const iterator = items[Symbol.asyncIterator]();
  const close = (): void => {
    quietly(() => iterator.return?.());
    if (isNodeStream(items)) quietly(() => items.destroy?.());
  };
  return { next: () => iterator.next(), release: ignore, close };
}

/** The sources of one render that its walk has not reached. */
export class Sources {
  /** The latest children that a component was given in this walk, and has not handed back. */
  awaited: object | undefined = undefined;
  /** Those that were awaited before. */
  readonly #lent: (object | undefined)[] = [];
  /** What is still to be looked at: pairs of a value and whether it is a child. */
  readonly #found: unknown[] = [];
  #seenAsChild: WeakSet<object> | undefined;
  #seenAsProp: WeakSet<object> | undefined;
  #steps = 0;
  #opened: WeakSet<object> | undefined;
  #unopened: Set<Source> | undefined;
  #isClosed = false;

  /**
   * Handles the failures of the sources in a tree. Those that stand as children are the render's to
   * close. A stream in another prop is not: it may be the request.
   */
  watch(tree: unknown, isChild = true): void {
    if (typeof tree !== "object" || tree === null) return;
    const found = this.#found;
    found.push(tree, isChild);
    while (found.length > 0) {
      const isChild = found.pop() as boolean;
      try {
        this.#visit(found.pop() as object, isChild, found);
      } catch {
        // What cannot be looked into is reported if it is ever rendered.
      }
    }
  }

  /**
   * Gives the props for a component, which may keep them for a while, or drop them. Most hand their
   * children straight back, so those are looked through only if the walk ends without meeting them.
   */
  lend(element: Props): Props {
    const props: Props = {};
    for (const name in element) {
      if (!ownsProperty(element, name)) continue;
      const value = element[name];
      defineProp(props, name, value);
      if (typeof value !== "object" || value === null) continue;
      if (name !== "children") {
        if (name === "fallback" || mayHoldSource(value)) this.watch(value, name === "fallback");
      } else if (value !== this.awaited) {
        this.#lent.push(this.awaited);
        this.awaited = value;
      }
    }
    return props;
  }

  /** The walk has met `awaited`. */
  takeBack(): void {
    this.awaited = this.#lent.pop();
  }

  watchLent(): void {
    while (this.awaited) {
      this.watch(this.awaited);
      this.takeBack();
    }
  }

  /** From now on, whoever reads `source` closes it. */
  noteOpened(source: object): void {
    this.#opened ??= new WeakSet();
    this.#opened.add(source);
    this.#unopened?.delete(source);
  }

  /** At the end of the render, and no sooner, since a fallback may still use what children did not. */
  closeUnopened(): void {
    this.#isClosed = true;
    for (const source of this.#unopened ?? []) {
      this.noteOpened(source);
      if (isWebStream(source)) quietly(() => source.cancel?.());
      else quietly(() => (isNodeStream(source) ? source.destroy?.() : source.return?.()));
    }
  }

  #visit(value: object, isChild: boolean, found: unknown[]): void {
    if (jsx in value) {
      if (!this.#isNew(value, true, 1)) return;
      for (const name in value) {
        const prop = ownsProperty(value, name) ? (value as Element)[name] : undefined;
        if (typeof prop !== "object" || prop === null) continue;
        found.push(prop, name === "children" || name === "fallback");
      }
    } else if (Array.isArray(value) || value instanceof Set) {
      if (!this.#isNew(value, isChild, 1 + ("size" in value ? value.size : value.length))) return;
      for (const item of value) {
        if (typeof item === "object" && item !== null) found.push(item, isChild);
      }
    } else if ("then" in value) {
      if (!this.#isNew(value, isChild, STEPS_PER_MEMORY)) return;
      // Not its own `then`, at which a lazy query would start. This throws unless it is a promise.
      Promise.prototype.then.call(value, (tree) => this.watch(tree, isChild), ignore);
    } else {
      if (isNodeStream(value)) ignoreErrors(value);
      if (isChild) this.#keep(value);
    }
  }

  /** It remembers one value in so many steps, which keeps the cost linear for shared lists and cycles. */
  #isNew(value: object, isChild: boolean, steps: number): boolean {
    if ((isChild ? this.#seenAsChild : this.#seenAsProp)?.has(value)) return false;
    this.#steps += steps;
    if (this.#steps < STEPS_PER_MEMORY) return true;
    this.#steps = 0;
    this.#seenAsChild ??= new WeakSet();
    this.#seenAsProp ??= new WeakSet();
    (isChild ? this.#seenAsChild : this.#seenAsProp).add(value);
    return true;
  }

  #keep(source: Source): void {
    if (this.#opened?.has(source) || this.#unopened?.has(source)) return;
    if (!isNodeStream(source) && !isWebStream(source) && !isIterator(source)) return;
    this.#unopened ??= new Set();
    this.#unopened.add(source);
    if (this.#isClosed) this.closeUnopened();
  }
}

/** Spares most props the work of `watch`. */
function mayHoldSource(value: object): boolean {
  try {
    const isList = Array.isArray(value) || value instanceof Set;
    return isList || jsx in value || "then" in value || Symbol.asyncIterator in value;
  } catch {
    // A proxy may refuse such questions, and still serve its component.
    return false;
  }
}
