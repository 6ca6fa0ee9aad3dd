import React from "react";
import { jsx } from "../../element.ts";
import { tagName } from "../tree/trail.ts";
import type { Props } from "../tree/values.ts";
import { Existing } from "./converter.ts";
import { reactMajor } from "./react-library.ts";

const LAZY = Symbol.for("react.lazy");

/** React's build for Server Components has no state. */
const isForServerComponents = !("useState" in React);

/** The fields of React's elements, in 18 or 19, that are passed on as they are. */
const FIELDS = ["_store", "_self", "_source", "_debugInfo", "_debugStack", "_debugTask"];

/** Whether an attribute stands in the place of a field, with a value that would mislead React. */
function hidesField(element: Props, node: Props): boolean {
  const { type, props, key } = element;
  return (
    type !== node.type ||
    props !== node.props ||
    // A renderer only compares keys and joins them to strings, so a number serves too. Flight sends it.
    (key !== node.key && (typeof key !== "number" || isForServerComponents)) ||
    (reactMajor < 19 && element.ref === undefined)
  );
}

/** Several times as fast as `Object.defineProperty`, for a name that many elements have. */
class OwnType extends Existing {
  type: unknown;
}

/** Tells React, in development, that this node is in no list that needs keys. */
function needsNoKey(node: Props): Props {
  if (node._store) (node._store as Props).validated ||= 1;
  return node;
}

/**
 * Libraries that compare deeply pass over symbol keys, and so over the tag, but they do compare
 * constructors. So each tag has its own, which makes an empty element for those that copy deeply.
 */
function constructorsFor(prototype: object): (tag: unknown) => unknown {
  const ofObjects = new WeakMap<object, unknown>();
  const ofPrimitives = new Map<unknown, unknown>();
  return (tag) => {
    const table = (Object(tag) === tag ? ofObjects : ofPrimitives) as Map<unknown, unknown>;
    if (!table.has(tag)) {
      function Element(this: Record<symbol, unknown>): void {
        this[jsx] = tag;
      }
      table.set(tag, Object.assign(Element, { prototype }));
    }
    return table.get(tag);
  };
}

/**
 * Makes the objects that inherit from `prototype` pass for React's elements. `nodeOf` gives the
 * real one. No member is enumerable, and assigning to one makes an own property, as on any object.
 */
export function presentToReact(prototype: object, nodeOf: (element: Props) => Props): void {
  function constant(name: string, value: unknown): void {
    Object.defineProperty(prototype, name, { value, writable: true });
  }

  function accessor(name: string, get: (this: Props) => unknown): void {
    const own = { writable: true, enumerable: true, configurable: true };
    function set(this: Props, value: unknown): void {
      if (name === "type") new OwnType(this).type = value;
      else Object.defineProperty(this, name, { ...own, value });
    }
    Object.defineProperty(prototype, name, { get, set });
  }

  const constructorOf = constructorsFor(prototype);
  accessor("constructor", function () {
    return constructorOf((this as Record<symbol, unknown>)[jsx]);
  });
  constant("key", null);
  constant("ref", null);
  accessor("type", function () {
    return nodeOf(this).type;
  });
  accessor("props", function () {
    return nodeOf(this).props;
  });
  for (const name of FIELDS) {
    accessor(name, function () {
      return nodeOf(this)[name];
    });
  }

  // An element that hides a field shows itself as a lazy node, which React resolves as a child.
  accessor("$$typeof", function () {
    const node = nodeOf(this);
    return node.$$typeof && hidesField(this, node) ? LAZY : node.$$typeof;
  });
  accessor("_payload", function () {
    return nodeOf(this);
  });
  // Flight excuses a component's result from having a key, but not if that result is lazy.
  constant("_init", isForServerComponents ? needsNoKey : (node: Props) => node);

  // React 18's `Children` and prop-types know no lazy node, and take this for a list of one.
  // Flight would send that list.
  function* listOfOne(this: Props) {
    yield needsNoKey(nodeOf(this));
  }
  accessor("@@iterator", function () {
    return this.$$typeof === LAZY && !isForServerComponents ? listOfOne : undefined;
  });

  // Only an unpatched `cloneElement` asks a lazy node for its owner. It copies whatever is named `type`.
  accessor("_owner", function () {
    const node = nodeOf(this);
    if (this.type !== node.type) {
      console.error(
        `native-jsx: cloneElement takes the type attribute of <${tagName(node.type)}> for its tag, ` +
          "since it was imported before the switch could replace it. " +
          "Load native-jsx/react/runtime before React, as with Node's --import.",
      );
    }
    return node._owner;
  });
}
