import { tagName } from "../tree/trail.ts";
import type { Props } from "../tree/values.ts";
import { reactMajor } from "./react-library.ts";
import { Existing } from "./side-table.ts";

const LAZY = Symbol.for("react.lazy");

/** The fields of React's elements, in 18 or 19, that are passed on as they are. */
const FIELDS = ["_store", "_self", "_source", "_debugInfo", "_debugStack", "_debugTask"];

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

/** Several times as fast as `Object.defineProperty`, for a name that many elements have. */
class OwnType extends Existing {
  type: unknown;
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

  Reflect.deleteProperty(prototype, "constructor");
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
  constant("_init", (node: Props) => node);

  // React 18's `Children` and prop-types know no lazy node, and take this for a list of one.
  function* listOfOne(this: Props) {
    const node = nodeOf(this);
    // That list needs no key.
    if (node._store) (node._store as Props).validated ||= 1;
    yield node;
  }
  accessor("@@iterator", function () {
    return this.$$typeof === LAZY ? listOfOne : undefined;
  });

  // Only `cloneElement` asks a lazy node for its owner, and it copies whatever is named `type`.
  accessor("_owner", function () {
    const node = nodeOf(this);
    if (this.type !== node.type) {
      console.error(
        `native-jsx: cloneElement takes the type attribute of <${tagName(node.type)}> for its tag. ` +
          "Make this element with React's createElement.",
      );
    }
    return node._owner;
  });
}
