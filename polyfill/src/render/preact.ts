import type { ComponentChildren, ComponentType, VNode } from "preact";
// As a whole, so that an old release meets the error below and not one about a missing export.
import * as preact from "preact";
import type { Element } from "../element.ts";
import { Adapter } from "./react/adapter.ts";
import type { Library } from "./react/converter.ts";
import type { Props } from "./tree/values.ts";

// Preact does not tell its version. Fragments came with 10.
if (!preact.Fragment) throw new Error("native-jsx needs Preact 10 or 11, but found an older one.");

// Early releases of 10 have no `jsx()`.
function create(type: unknown, props: Props, key: unknown): object {
  if (key !== undefined) props.key = key;
  return preact.createElement(type as string, props);
}

const library: Library = { fragment: preact.Fragment, create, createStatic: create };

const adapter = new Adapter(library, {
  // Preact's memo, lazy and portals are functions that return a node for the component inside.
  adoptNode(node, adapter, isProp) {
    if (!preact.isValidElement(node)) return undefined;
    // A portal of Preact 10 renders this prop by itself, and returns nothing.
    const { __v: inside } = node.props as Props;
    if (inside && "containerInfo" in node) {
      return adapter.remember(node, () =>
        preact.cloneElement(node, { __v: adapter.child(inside) }),
      );
    }
    if (isProp) return node;
    const type = typeof node.type === "function" ? adapter.type(node.type) : node.type;
    if (type === node.type) return node;
    return adapter.remember(node, () =>
      Object.assign(create(type, { ...node.props }, node.key), { ref: node.ref }),
    );
  },

  isReference: () => false,
  wrapObject: () => undefined,
});

/** Turns an element into Preact's. The components in it may return native JSX in their turn. */
export function toPreact(element: Element<unknown, object>): VNode;
/** The type that stands for a component in Preact's tree; or a render prop that Preact can use. */
export function toPreact<Args extends unknown[]>(
  component: (...args: Args) => unknown,
): (...args: Args) => ComponentChildren;
export function toPreact<P>(component: ComponentType<P>): ComponentType<P>;
export function toPreact(children: unknown): ComponentChildren;
export function toPreact(value: unknown): unknown {
  return adapter.convert(value);
}
