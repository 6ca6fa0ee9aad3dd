import { type Directive, directive } from "./directives.ts";
import { describe } from "./trail.ts";

/** The value of each context that has a provider around some place in a tree. */
export type Provided = ReadonlyMap<unknown, unknown> | undefined;

const defaultValue: unique symbol = Symbol.for("native-jsx.default-value");

/** A component that gives `value` to the components below it. */
export interface Context<Value> {
  (props: { value: Value; children?: unknown }): Directive;
  /** The context itself, under the name that React and hono/jsx also have for it. */
  readonly Provider: Context<Value>;
}

/** The part of `AsyncLocalStorage` that is needed. */
interface Storage {
  run<Result>(provided: Provided, work: () => Result): Result;
  /** Null where it cannot be known. */
  getStore(): Provided | null;
}

/** For a runtime in which nothing can follow a function across `await`. */
class SynchronousStorage implements Storage {
  #current: Provided | null = null;

  run<Result>(provided: Provided, work: () => Result): Result {
    const outer = this.#current;
    this.#current = provided;
    try {
      return work();
    } finally {
      this.#current = outer;
    }
  }

  getStore(): Provided | null {
    return this.#current;
  }
}

const storageKey: unique symbol = Symbol.for("native-jsx.context");

interface Host {
  [storageKey]?: Storage;
  process?: {
    getBuiltinModule?(name: string): { AsyncLocalStorage?: new () => Storage } | undefined;
  };
}

let shared: Storage | undefined;

/** It is global, so that one copy of this package can read what another provides. */
export function storage(): Storage {
  if (shared) return shared;
  const host = globalThis as Host;
  host[storageKey] ??= new (
    host.process?.getBuiltinModule?.("node:async_hooks")?.AsyncLocalStorage ?? SynchronousStorage
  )();
  shared = host[storageKey];
  return shared;
}

/** Makes a context. Where it has no provider, `useContext` gives `value`. */
export function createContext<Value>(value: Value): Context<Value>;
export function createContext<Value = undefined>(): Context<Value | undefined>;
export function createContext(value?: unknown): Context<unknown> {
  const Context = (props: object): Directive =>
    ({ [directive]: "Context", props, context: Context }) as Directive;
  return Object.assign(Context, { Provider: Context as Context<unknown>, [defaultValue]: value });
}

/** The value of the nearest provider of `context` around the component that is running. */
export function useContext<Value>(context: Context<Value>): Value {
  if (typeof context !== "function" || !(defaultValue in context)) {
    throw new TypeError(`useContext() takes what createContext() made, not ${describe(context)}.`);
  }
  const provided = storage().getStore();
  if (provided === null) {
    throw new TypeError(
      "useContext() was called outside a component or after an await, and this runtime has no AsyncLocalStorage. Call it at the start of the component.",
    );
  }
  return (provided?.has(context) ? provided.get(context) : context[defaultValue]) as Value;
}
