import { jsx } from "../../element.ts";
import { tagName } from "../tree/trail.ts";
import type { Props } from "../tree/values.ts";
import { Converter, enter, type Step } from "./converter.ts";
import { react, reactMajor } from "./react-library.ts";

const LAZY = Symbol.for("react.lazy");

/** The places in which an attribute is converted. No error names them. */
export const inHost = enter(undefined, undefined, false);
export const inComponent = enter(undefined, undefined, true);

/** An element whose prototype presents it to React, by answering from React's element for it. */
export class Presented {
  [name: string | symbol]: unknown;
  #node: Props | undefined;

  static setNode(element: Presented, node: object): void {
    element.#node = node as Props;
  }

  /** Unlike a look at a property, this is safe for any object, a proxy or another origin's window. */
  static nodeOf(value: object): Props | undefined {
    return #node in value ? value.#node : undefined;
  }
}

class PresentedConverter extends Converter {
  override child(value: unknown, parent?: Step): unknown {
    if (typeof value !== "object" || value === null) return value;
    return Presented.nodeOf(value) ?? super.child(value, parent);
  }

  protected override prop(value: object, parent: Step): unknown {
    return Presented.nodeOf(value) ?? (Array.isArray(value) ? super.prop(value, parent) : value);
  }
}

export const converter: Converter = new PresentedConverter(react);

/** A deep copy or a proxy of an element has the prototype but no node, so it is converted. */
function nodeOf(element: Props): Props {
  return (
    Presented.nodeOf(element) ??
    (jsx in element ? (converter.child(element, inComponent) as Props) : {})
  );
}

/** Whether an attribute stands in the place of a field, with a value that would mislead React. */
function hidesField(element: Props, node: Props): boolean {
  const { type, props, key } = element;
  return (
    type !== node.type ||
    props !== node.props ||
    // React only compares keys and joins them to strings, so a number serves too.
    (key !== node.key && typeof key !== "number") ||
    (reactMajor < 19 && element.ref === undefined)
  );
}

/** Only `cloneElement` asks a lazy node for its owner, and it goes on to copy the hidden fields. */
function ownerOf(element: Props): unknown {
  const node = nodeOf(element);
  if (element.type !== node.type) {
    console.error(
      `native-jsx: cloneElement takes the type attribute of <${tagName(node.type)}> for its tag. Make this element with React's createElement.`,
    );
  }
  return node._owner;
}

/** An attribute of the same name still becomes an own property. */
function accessor(name: string, get: (this: Props) => unknown): void {
  Object.defineProperty(Presented.prototype, name, {
    get,
    set(value: unknown) {
      Object.defineProperty(this, name, {
        value,
        writable: true,
        enumerable: true,
        configurable: true,
      });
    },
  });
}

function constant(name: string, value: unknown): void {
  Object.defineProperty(Presented.prototype, name, { value, writable: true });
}

Reflect.deleteProperty(Presented.prototype, "constructor");

accessor("$$typeof", function () {
  const node = nodeOf(this);
  return node.$$typeof && hidesField(this, node) ? LAZY : node.$$typeof;
});
accessor("type", function () {
  return nodeOf(this).type;
});
accessor("props", function () {
  return nodeOf(this).props;
});
constant("key", null);
constant("ref", null);

// What React's development builds read.
accessor("_owner", function () {
  return ownerOf(this);
});
for (const name of ["_store", "_self", "_source", "_debugInfo", "_debugStack", "_debugTask"]) {
  accessor(name, function () {
    return nodeOf(this)[name];
  });
}

// An element that hides a field shows itself as a lazy node, which React resolves as a child.
accessor("_payload", function () {
  return nodeOf(this);
});
constant("_init", (node: Props) => node);
// React 18's `Children` and prop-types know no lazy nodes, but take this for a list of one.
constant("@@iterator", function* (this: Props) {
  const node = nodeOf(this);
  // That list needs no key.
  if (node._store) (node._store as Props).validated ||= 1;
  yield node;
});
