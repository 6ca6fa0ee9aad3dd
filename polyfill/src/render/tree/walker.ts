import { type Element, Fragment, jsx } from "../../element.ts";
import { type Provided, storage } from "./context.ts";
import {
  type Directive,
  directive,
  ErrorBoundary,
  fallbackFor,
  isDirective,
  Suspense,
} from "./directives.ts";
import { Sources } from "./sources.ts";
import {
  checkResult,
  childError,
  classError,
  depthError,
  refuseCycle,
  type Trail,
  tagError,
} from "./trail.ts";
import {
  childrenOf,
  forgetLastMatch,
  isAsyncIterable,
  isThenable,
  type Pending,
  propsOf,
} from "./values.ts";

/** Far above any real tree, and low enough to stop endless recursion before memory runs out. */
const MAX_DEPTH = 1_000_000;
const MIN_FRAMES_BETWEEN_CYCLE_CHECKS = 2048;

/** What is to happen when the walk leaves the children of a directive. */
export interface Exits {
  /** At their end. It may give the frame more items, and new exits. */
  onEnd?(): void;
  /** At an error in them: takes back what was made of them, and gives what replaces them. */
  onError?(error: unknown): unknown;
}

/** A value being walked. Frames live on the heap, so depth costs no call stack. */
export class Frame<Scope> implements Trail {
  // With `declare`, a field is written once, and not first as undefined. Each element makes a frame.
  declare readonly value: unknown;
  declare readonly parent: Frame<Scope> | undefined;
  declare readonly depth: number;
  /** What the interpreter knows about the nearest host element. */
  declare scope: Scope;
  declare provided: Provided;
  /** Whether `value` is that host element. */
  isHost = false;
  items: readonly unknown[] | undefined = undefined;
  index = 0;
  iterator: Iterator<unknown> | undefined = undefined;
  exits: Exits | undefined = undefined;

  constructor(value: unknown, parent: Frame<Scope> | undefined, scope: Scope) {
    this.value = value;
    this.parent = parent;
    this.depth = parent ? parent.depth + 1 : 0;
    this.scope = scope;
    // A render that a component starts goes on in that component's contexts.
    this.provided = parent ? parent.provided : (storage().getStore() ?? undefined);
  }

  /** A frame for the same place, from which another walk can start. */
  again(): Frame<Scope> {
    return new Frame(this.value, this.parent, this.scope);
  }

  /** Makes `tree` the next and last thing to walk in this frame. */
  hold(tree: unknown): void {
    this.items = [tree];
    this.index = 0;
  }
}

/**
 * Stops cycles and endless recursion. A walk caught in a cycle stays in it, so a look at the trail
 * now and then finds it; the deeper the trail, the rarer the look, which keeps the cost linear.
 */
class Guard {
  #framesUntilCheck = MIN_FRAMES_BETWEEN_CYCLE_CHECKS;
  /** Thrown from then on: a walk that recovered at an error boundary would only recurse again. */
  #error: unknown;

  check(frame: Frame<unknown>): void {
    if (--this.#framesUntilCheck <= 0 || frame.depth > MAX_DEPTH) this.#look(frame);
  }

  #look(frame: Frame<unknown>): void {
    if (this.#error) throw this.#error;
    try {
      refuseCycle(frame);
      if (frame.depth > MAX_DEPTH) throw depthError(frame, MAX_DEPTH);
      this.#framesUntilCheck = MIN_FRAMES_BETWEEN_CYCLE_CHECKS + 4 * frame.depth;
    } catch (error) {
      this.#framesUntilCheck = 0;
      this.#error = error;
      throw error;
    }
  }
}

/** What the walks of one render share. */
export class Render {
  readonly guard = new Guard();
  readonly sources = new Sources();
  /** Whether it can wait, so that a component may rightly be given a promise. */
  readonly isAsync: boolean;

  constructor(isAsync: boolean) {
    this.isAsync = isAsync;
  }
}

/** Walks a tree in document order, calling components and flattening lists. It can pause. */
export abstract class Walker<Scope> {
  protected frame: Frame<Scope>;
  protected readonly sources: Sources;
  readonly #guard: Guard;
  readonly #isAsync: boolean;
  readonly #base: Frame<Scope>;
  #watched: WeakSet<Frame<Scope>> | undefined;

  constructor(tree: unknown, base: Frame<Scope>, { guard, sources, isAsync }: Render) {
    base.hold(tree);
    this.frame = this.#base = base;
    this.sources = sources;
    this.#guard = guard;
    this.#isAsync = isAsync;
  }

  protected abstract text(text: string): void;
  /** Starts a host element, whose frame is the current one, and returns what goes inside it. */
  protected abstract open(tag: string, element: Element): unknown;
  protected abstract close(frame: Frame<Scope>): void;
  /** Meets an object that is not an element, an array or a directive. Tells whether it took it. */
  protected abstract other(child: object): boolean;
  protected abstract wait(child: Pending): void;
  /** Starts the children of an error boundary, whose frame is the current one. */
  protected abstract errorBoundary(fallback: (error: unknown) => unknown): Exits;
  /** Likewise for `Suspense`. Without exits, its children are walked like any others. */
  protected abstract suspense(fallback: unknown): Exits | undefined;
  protected abstract shouldPause(): boolean;

  /** Walks on, and tells whether it reached the end. */
  walk(): boolean {
    do {
      try {
        if (this.#walkInContext()) return true;
      } catch (error) {
        if (!this.#recover(error)) throw error;
      } finally {
        this.sources.watchLent();
        forgetLastMatch();
      }
    } while (!this.shouldPause());
    return false;
  }

  /** Before a pause, during which a promise further on may reject. */
  watchRest(): void {
    this.#watched ??= new WeakSet();
    for (let { frame } = this; !this.#watched.has(frame); frame = frame.parent as Frame<Scope>) {
      this.#watched.add(frame);
      this.sources.watch(frame.iterator ? frame.value : frame.items);
      if (frame === this.#base) return;
    }
  }

  /** Closes the open iterators, as leaving a `for...of` would. */
  abandon(): void {
    while (this.frame !== this.#base) this.#unwind();
  }

  protected enter(value: unknown): Frame<Scope> {
    this.frame = new Frame(value, this.frame, this.frame.scope);
    this.#guard.check(this.frame);
    return this.frame;
  }

  /** Walks until the end, a pause, or the edge of a provider. */
  #walkInContext(): boolean {
    const { provided } = this.frame;
    if (storage().getStore() !== provided)
      return storage().run(provided, () => this.#walkInContext());
    do {
      const frame = this.frame;
      if (frame.items !== undefined && frame.index < frame.items.length) {
        this.#descend(frame.items[frame.index++]);
      } else if (frame.iterator !== undefined) {
        const { done, value } = checkResult(frame.iterator.next(), frame);
        if (done) frame.iterator = undefined;
        else this.#descend(value);
      } else if (frame.exits !== undefined) {
        const { onEnd } = frame.exits;
        frame.exits = undefined;
        onEnd?.();
      } else {
        if (frame === this.#base) return true;
        if (frame.isHost) this.close(frame);
        this.frame = frame.parent as Frame<Scope>;
      }
    } while (this.frame.provided === provided && !this.shouldPause());
    return false;
  }

  /** Goes back to the nearest error boundary that this walk has entered, if there is one. */
  #recover(error: unknown): boolean {
    for (; this.frame !== this.#base; this.#unwind()) {
      const { frame } = this;
      if (!frame.exits?.onError) continue;
      const { onEnd, onError } = frame.exits;
      frame.exits = { onEnd };
      frame.hold(onError(error));
      return true;
    }
    return false;
  }

  #unwind(): void {
    const { value, items, iterator, provided, parent } = this.frame;
    this.frame = parent as Frame<Scope>;
    this.sources.watch(value);
    this.sources.watch(items);
    try {
      if (iterator) storage().run(provided, () => iterator.return?.());
    } catch {
      // The reason for abandoning the walk is the one to report.
    }
  }

  /** Follows only children down from `start`, until text or a list. */
  #descend(start: unknown): void {
    let child = start;
    while (typeof child === "object" && child !== null) {
      if (child === this.sources.awaited) this.sources.takeBack();
      if (Array.isArray(child)) {
        this.enter(child).items = child;
        return;
      }
      const element = child as Element;
      const tag = element[jsx];
      if (tag === undefined && !(jsx in child)) {
        if (isDirective(child)) this.#obey(child);
        else if (!this.other(child)) this.#waitOrRefuse(child);
        return;
      }
      const frame = this.enter(element);
      if (typeof tag === "function") {
        if (tag.prototype?.render) throw classError(frame);
        const mayKeepProps = this.#isAsync && tag !== Suspense && tag !== ErrorBoundary;
        child = tag(mayKeepProps ? this.sources.lend(element) : propsOf(element));
      } else if (typeof tag !== "string") throw tagError(frame, tag);
      else if (tag === Fragment) child = childrenOf(element);
      else {
        frame.isHost = true;
        child = this.open(tag, element);
      }
      if (Array.isArray(child)) {
        if (child === this.sources.awaited) this.sources.takeBack();
        frame.items = child;
        return;
      }
    }
    if (typeof child === "string") this.text(child);
    else if (typeof child === "number" || typeof child === "bigint") this.text(`${child}`);
    else if (typeof child === "function" || typeof child === "symbol") {
      throw childError(this.frame, child);
    }
  }

  #waitOrRefuse(child: object): void {
    if (isThenable(child) || isAsyncIterable(child)) this.wait(child);
    else throw childError(this.frame, child);
  }

  #obey(order: Directive): void {
    const frame = this.enter(order);
    frame.hold(order.props.children);
    if (order[directive] === "Context") {
      frame.provided = new Map(frame.provided).set(order.context, order.props.value);
      return;
    }
    // It may never be walked.
    this.sources.watch(order.props.fallback);
    if (order[directive] === "ErrorBoundary") {
      frame.exits = this.errorBoundary((error) => fallbackFor(order.props, error));
    } else frame.exits = this.suspense(order.props.fallback);
  }
}
