import type { Element } from "../element.ts";
import { withTag } from "./create-element.ts";

// `Single` is how a project's declaration files name an element whose type they infer.
export { Fragment, type Single } from "../element.ts";
export type { JSX } from "./jsx-namespace.ts";

/**
 * What compilers call for an element. They pass `key` apart from the other attributes, and only
 * when no spread comes before it, so it goes first and a spread may still replace it.
 */
export function jsx(tag: unknown, props: object, ...key: [key?: unknown]): Element {
  // The count of arguments tells `key={undefined}` from no key.
  return withTag(key.length === 0 ? { ...props } : { key: key[0], ...props }, tag);
}

export { jsx as jsxs };
