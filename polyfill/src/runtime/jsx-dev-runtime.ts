import type { Element } from "../element.ts";
import { jsx } from "./jsx-runtime.ts";

// `Single` is how a project's declaration files name an element whose type they infer.
export { Fragment, type Single } from "../element.ts";
export type { JSX } from "./jsx-namespace.ts";

/**
 * What compilers call in development mode. An element has no place for the source position that
 * follows `key`. They pass `undefined` for a missing key, so `key={undefined}` defines nothing.
 */
export function jsxDEV(tag: unknown, props: object, key?: unknown, ..._debug: unknown[]): Element {
  return key === undefined ? jsx(tag, props) : jsx(tag, props, key);
}
