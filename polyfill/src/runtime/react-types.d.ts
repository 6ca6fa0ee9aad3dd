// biome-ignore-all lint/suspicious/noExplicitAny: these members must fit any ReactElement
// Naming this module in "types" makes elements fit React's types, and gives tags React's attributes.
import type { JSX as ReactJSX } from "react";
import type {} from "../index.js";
import type {} from "./jsx-runtime.js";

declare module "../element.js" {
  // As in React's own JSX, whose users expect any element to fit any `ReactElement<Props>`.
  interface ElementBase {
    type: any;
    props: any;
    key: any;
  }
}

declare module "./jsx-runtime.js" {
  namespace JSX {
    interface IntrinsicElements extends ReactJSX.IntrinsicElements {}
  }
}
