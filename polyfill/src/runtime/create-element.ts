import { type Element, jsx } from "../element.ts";

/** What compilers call in place of `jsx` when `key` follows a spread. */
export function createElement(
  tag: unknown,
  props?: object | null,
  ...children: unknown[]
): Element {
  // In development mode compilers add these two to the attributes that were written.
  const { __self, __source, ...attributes }: Record<string, unknown> = { ...props };
  if (children.length === 0) return withTag(attributes, tag);
  return withTag({ ...attributes, children: children.length === 1 ? children[0] : children }, tag);
}

// Babel and Oxc import the runtime after a file's own imports, so in an import cycle it can be
// called before it has run. By then a `var` can be read, and an imported constant cannot.
var knownKey: typeof jsx | undefined = jsx;

/** Makes an element of `fresh`, a plain object that nothing else holds. */
export function withTag(fresh: object, tag: unknown): Element {
  const key: typeof jsx = knownKey ?? (Symbol.for("jsx") as typeof jsx);
  // Assigning is several times as fast as defining, but would run a setter of Object.prototype.
  if (key in fresh) return { ...fresh, [key]: tag };
  (fresh as Element)[key] = tag;
  return fresh as Element;
}
