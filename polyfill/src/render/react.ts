import type { ComponentType, ReactElement, ReactNode } from "react";
import type { Element } from "../element.ts";
import { Adapter } from "./react/adapter.ts";
import { react, reactMajor } from "./react/react-library.ts";
import type { Props } from "./tree/values.ts";

const PORTAL = Symbol.for("react.portal");
const MEMO = Symbol.for("react.memo");
const FORWARD_REF = Symbol.for("react.forward_ref");
const LAZY = Symbol.for("react.lazy");
const CONTEXT = Symbol.for("react.context");
const CONSUMER = Symbol.for("react.consumer");
const PROVIDER = Symbol.for("react.provider");
const REFERENCES = [Symbol.for("react.client.reference"), Symbol.for("react.temporary.reference")];

// React 19 made the context itself its provider. In React 18 it is its consumer.
const [providerMark, consumerMark] = reactMajor < 19 ? [PROVIDER, CONTEXT] : [CONTEXT, CONSUMER];

function override(tag: object, name: string, value: unknown): object {
  return Object.create(tag, { [name]: { value, enumerable: true } });
}

const adapter = new Adapter(react, {
  adoptNode(value, adapter) {
    const node = value as Props;
    if (node.$$typeof !== PORTAL) return typeof node.$$typeof === "symbol" ? node : undefined;
    return adapter.remember(node, () => ({ ...node, children: adapter.child(node.children) }));
  },

  isReference: (tag) => REFERENCES.includes((tag as Props).$$typeof as symbol),

  wrapObject(tag, adapter) {
    const { $$typeof, type, render, _init: load } = tag as Props;
    // React reports a type that is no component, and knows more about where it came from.
    const wrap = (inner: unknown) => adapter.type(inner) ?? inner;
    switch ($$typeof) {
      case MEMO:
        return override(tag, "type", wrap(type));
      case FORWARD_REF:
        return override(tag, "render", wrap(render));
      case LAZY:
        return override(tag, "_init", (payload: unknown) =>
          wrap((load as (payload: unknown) => unknown)(payload)),
        );
      case consumerMark:
        return function Consumer({ children }: Props) {
          return react.create(tag, { children: wrap(children) }, undefined);
        };
      default:
        return $$typeof === providerMark ? tag : undefined;
    }
  },
});

/** Turns an element into React's. The components in it may return native JSX in their turn. */
export function toReact(element: Element<unknown, object>): ReactElement;
/** The type that stands for a component in React's tree; or a render prop that React can use. */
export function toReact<Args extends unknown[]>(
  component: (...args: Args) => unknown,
): (...args: Args) => ReactNode;
export function toReact<P>(component: ComponentType<P>): ComponentType<P>;
export function toReact(children: unknown): ReactNode;
export function toReact(value: unknown): unknown {
  return adapter.convert(value);
}
