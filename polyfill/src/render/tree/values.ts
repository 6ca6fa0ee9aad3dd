export type Props = Record<string, unknown>;

export type Pending = PromiseLike<unknown> | AsyncIterable<unknown>;

/** The mark of `raw()`. JSON cannot hold a symbol, and every copy of this package shares this one. */
export const trusted: unique symbol = Symbol.for("native-jsx.raw");

export function ownsProperty(object: object, name: string): boolean {
  // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 makes this free inside `for...in`, unlike `Object.hasOwn`
  return Object.prototype.hasOwnProperty.call(object, name);
}

/** An element may inherit members, such as React's `type` and `ref`, that are no attributes. */
export function ownValue(element: Props, name: string): unknown {
  return ownsProperty(element, name) ? element[name] : undefined;
}

/** Apart from `ownValue`, so that the engine sees one name here. */
export function childrenOf(element: Props): unknown {
  return ownsProperty(element, "children") ? element.children : undefined;
}

export function isThenable(value: object): value is PromiseLike<unknown> {
  return typeof (value as Props).then === "function";
}

/** Bytes are iterable too, but would show as a run of digits. */
export function isList(value: object): value is Iterable<unknown> {
  return Symbol.iterator in value && !(value instanceof Uint8Array);
}

export function isAsyncIterable(value: object): value is AsyncIterable<unknown> {
  return Symbol.asyncIterator in value;
}

/** Holds for the plain objects of other realms too. */
export function isPlainObject(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function defineProp(props: Props, name: string, value: unknown): void {
  if (name !== "__proto__") props[name] = value;
  else
    Object.defineProperty(props, name, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
}

/** An element's attributes and children. Several times as fast as a rest pattern. */
export function propsOf(element: Props): Props {
  const props: Props = {};
  for (const name in element) {
    if (ownsProperty(element, name)) defineProp(props, name, element[name]);
  }
  return props;
}

/** For a promise that nobody will wait for, whose rejection must not end the process. */
export function ignoreRejection(value: unknown): void {
  if (value instanceof Promise) value.catch(() => {});
}

/** The engine keeps the text in which a regular expression last matched, which may be a secret. */
export function forgetLastMatch(): void {
  /^/.test("");
}

/** Text that its author vouches for. */
export interface Raw {
  readonly [trusted]: string;
}

export function isRaw(value: unknown): value is Raw {
  return typeof value === "object" && value !== null && trusted in value;
}
