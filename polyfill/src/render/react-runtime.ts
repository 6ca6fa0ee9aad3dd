// What the output of the React switch calls. Each function evaluates one JSX literal.
import { Fragment, jsx as tagKey } from "../element.ts";
import { defineProp, ownsProperty, type Props } from "./tree/values.ts";
import type { Create } from "./virtual/converter.ts";
import { converter, inComponent, inHost, Presented } from "./virtual/presented.ts";
import { react } from "./virtual/react-library.ts";

/** `attributes` is a fresh object, which becomes React's props. */
type Evaluate = (tag: unknown, attributes: Props, hasSpread?: boolean) => object;

// Preact's nodes have no constructor, and it shows nothing for an object that has one.
if (!react.create("a", {}, undefined).constructor) {
  throw new Error("native-jsx: the React switch needs React 18 or 19. For Preact, use toPreact.");
}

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

// React's element is made at once, since React notes the component that is rendering, and the stack.
function evaluator(create: Create, isStatic: boolean): Evaluate {
  return function jsx(tag, attributes, hasSpread) {
    const element = new Presented();
    element[tagKey] = tag;
    if (hasSpread) copySymbols(attributes as Record<symbol, unknown>, element);
    const place = typeof tag === "string" ? inHost : inComponent;
    let hasKey = false;
    for (const name in attributes) {
      if (!ownsProperty(attributes, name)) continue;
      const value = attributes[name];
      defineProp(element, name, value);
      if (name === "key") hasKey = true;
      else if (typeof value === "object" && value !== null) {
        attributes[name] = converter.attribute(name, value, place, isStatic);
      }
    }
    const type = tag === Fragment ? react.fragment : tag;
    const props = hasKey ? withoutKey(attributes) : attributes;
    Presented.setNode(element, create(type, props, hasKey ? attributes.key : undefined));
    return element;
  };
}

export const jsx = evaluator(react.create, false);
/** For a literal whose children are written as a list, and so need no keys. */
export const jsxs = evaluator(react.createStatic, true);
