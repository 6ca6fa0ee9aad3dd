import type { Fragment, jsx } from "../element.ts";
import { Builder } from "./dom/builder.ts";

export { type Context, createContext, useContext } from "./tree/context.ts";
export { ErrorBoundary } from "./tree/directives.ts";

// Stock TypeScript gives every JSX expression the tag `any`.
type NodeOfTag<Tag> = 0 extends 1 & Tag
  ? HTMLElement
  : Tag extends typeof Fragment
    ? DocumentFragment
    : Tag extends keyof HTMLElementTagNameMap
      ? HTMLElementTagNameMap[Tag]
      : Tag extends keyof SVGElementTagNameMap
        ? SVGElementTagNameMap[Tag]
        : Tag extends keyof MathMLElementTagNameMap
          ? MathMLElementTagNameMap[Tag]
          : Tag extends `${string}-${string}`
            ? HTMLElement
            : Tag extends (props: never) => infer Result
              ? NodeOf<Result>
              : Node;

/** The type of node that `toDOM` makes of a tree. */
export type NodeOf<Tree> = Tree extends Node
  ? Tree
  : Tree extends { [jsx]: infer Tag }
    ? NodeOfTag<Tag>
    : Node;

/**
 * Makes real nodes of a tree. A host element gives its node, and a component that of its result.
 * A fragment or a list gives a DocumentFragment, however many nodes it holds.
 */
export function toDOM<Tree>(tree: Tree): NodeOf<Tree> {
  return new Builder(tree).build() as NodeOf<Tree>;
}
