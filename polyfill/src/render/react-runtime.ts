// What the output of the React switch calls. The functions on the hot path share this one module,
// since V8 treats no imported binding as a constant.
import React from "react";
import { isElement, jsx as tagKey } from "../element.ts";
import { Converter, enter, type Step } from "./react/converter.ts";
import { patchReact } from "./react/patch-react.ts";
import { react, reactMajor } from "./react/react-library.ts";
import { presentToReact } from "./react/react-prototype.ts";
import { defineProp, isList, ownsProperty, type Props } from "./tree/values.ts";

const { create, createStatic } = react;

// With preact/compat in React's place, a page would silently stay empty.
if (!create("a", {}, undefined).constructor) {
  throw new Error("native-jsx: the React switch needs React 18 or 19. For Preact, use toPreact.");
}

// On a server of Next.js, "react" is a read-only view of the exports, which are its `default`.
patchReact((React as { default?: object }).default ?? React);

/** The two places in which an attribute is converted. */
const inHost = enter(undefined, undefined, false);
const inComponent = enter(undefined, undefined, true);

/** An element whose prototype answers React from a real element of React's, its node. */
class Presented {
  [name: string | symbol]: unknown;
  #node: object | undefined;

  static setNode(element: Presented, node: object): void {
    element.#node = node;
  }

  static nodeOf(element: Props): Props {
    try {
      return (element as Presented).#node as Props;
    } catch {
      // A deep copy or a proxy has the prototype but no node. Asking first would slow all others.
      return isElement(element) ? (converter.element(element, inComponent) as Props) : {};
    }
  }
}

const { nodeOf, setNode } = Presented;
presentToReact(Presented.prototype, nodeOf);

class PresentedConverter extends Converter {
  override child(value: unknown, parent?: Step): unknown {
    if (typeof value !== "object" || value === null) return value;
    return value instanceof Presented ? nodeOf(value) : super.child(value, parent);
  }

  // It asks an object for no property, which a window of another origin would refuse.
  override prop(value: object, parent: Step): unknown {
    if (value instanceof Presented) return nodeOf(value);
    return Array.isArray(value) ? super.prop(value, parent) : value;
  }

  // React 18 would use up an iterator to check its keys, unless it stands in an array.
  protected override otherChild(value: object): unknown {
    return reactMajor < 19 && isList(value) && "next" in value ? [value] : value;
  }
}

const converter: Converter = new PresentedConverter(react);

function copySymbols(attributes: Record<symbol, unknown>, element: Presented): void {
  for (const symbol of Object.getOwnPropertySymbols(attributes)) {
    // Another element was spread into this one.
    if (symbol === tagKey) delete attributes[symbol];
    else element[symbol] = attributes[symbol];
  }
}

function withoutKey(attributes: Props): Props {
  const props: Props = {};
  for (const name in attributes) {
    if (name !== "key" && ownsProperty(attributes, name)) defineProp(props, name, attributes[name]);
  }
  return props;
}

/**
 * Evaluates one literal. `attributes` is a fresh object, and becomes React's props. The node is
 * made at once, since React notes in it which component is rendering, and the stack.
 */
function evaluate(isStatic: boolean, tag: unknown, attributes: Props, hasSpread = false): object {
  const element = new Presented();
  element[tagKey] = tag;
  if (hasSpread) copySymbols(attributes, element);
  const isComponent = typeof tag !== "string";
  const place = isComponent ? inComponent : inHost;
  let hasKey = false;
  for (const name in attributes) {
    if (!ownsProperty(attributes, name)) continue;
    const value = attributes[name];
    const isObject = typeof value === "object" && value !== null;
    if (name === "children") {
      element.children = value;
      if (isStatic) attributes.children = converter.items(value as unknown[], place);
      else if (isObject) attributes.children = converter.child(value, place);
    } else {
      defineProp(element, name, value);
      if (name === "key") hasKey = true;
      else if (isComponent && isObject) attributes[name] = converter.prop(value, place);
    }
  }
  const type = converter.typeFor(tag, place);
  const props = hasKey ? withoutKey(attributes) : attributes;
  const key = hasKey ? attributes.key : undefined;
  setNode(element, isStatic ? createStatic(type, props, key) : create(type, props, key));
  return element;
}

// Names no other file, since the CommonJS bundle gets a copy of these declarations.
type Evaluate = (tag: unknown, attributes: Record<string, unknown>, hasSpread?: boolean) => object;

export const jsx: Evaluate = evaluate.bind(undefined, false);
/** For a literal whose children are written as a list, and so need no keys. */
export const jsxs: Evaluate = evaluate.bind(undefined, true);
