// biome-ignore-all lint/suspicious/noExplicitAny: these members must fit any ReactElement
// Naming this module in "types" makes elements fit React's types, and gives tags React's attributes.
import type { JSX as ReactJSX } from "react";
import type {} from "../index.js";
import type {} from "./jsx-runtime.js";

declare module "../element.js" {
  interface ElementBase<Props = unknown> {
    // Were it exact, fitting `ReactNode` would ask what a component returns, which may be this type.
    type: any;
    /** Other names are allowed, as `cloneElement` may add them. */
    props: Props & Record<string, any>;
    key: any;
  }
}

declare module "./jsx-runtime.js" {
  namespace JSX {
    interface IntrinsicElements extends ReactJSX.IntrinsicElements {}
  }
}
