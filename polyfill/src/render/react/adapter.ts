import { jsx } from "../../element.ts";
import { childError, tagError } from "../tree/trail.ts";
import { ignoreRejection, isList, isPlainObject, isThenable } from "../tree/values.ts";
import { Converter, enter, enterList, type Library, type Step } from "./converter.ts";

type Component = (this: unknown, ...args: unknown[]) => unknown;
type Convert = (result: unknown) => unknown;
type ClassComponent = new (...args: unknown[]) => object;

function converting(render: Component, convert: Convert): Component {
  return function (...args) {
    return convert(render.apply(this, args));
  };
}

function subclass(Base: ClassComponent, convert: Convert): object {
  class Wrapper extends Base {
    constructor(...args: unknown[]) {
      super(...args);
      // `render` may be a field, or be bound by the constructor.
      const instance = this as unknown as { render: Component };
      if (Object.hasOwn(this, "render")) instance.render = converting(instance.render, convert);
    }

    render(...args: unknown[]): unknown {
      return convert(Base.prototype.render.apply(this, args));
    }
  }
  return Wrapper;
}

/** Not by `isReactComponent`, which Preact sets on plain functions too. */
function isClass({ prototype }: Component): boolean {
  return Boolean(prototype?.render || prototype?.setState);
}

const NULL_ARROW = /^(?:\([^()]*\)|[\w$]+)\s*=>\s*null$/;
const PLAIN_FUNCTION = /^function[\s\w$]*\(/;
const RETURNS_VALUE = /return(?!\s+null\s*[;}])/;
// Such as `{ [native code] }`.
const HIDDEN_BODY = /\{\s*\[[\w ]+\]\s*\}\s*$/;

/**
 * Whether its source shows that it never renders anything. Such a component, like React Router's
 * `Route`, is there for its parent to recognise, which a wrapper would prevent.
 */
function isMarker(component: Component): boolean {
  const source = Function.prototype.toString.call(component);
  if (!PLAIN_FUNCTION.test(source)) return NULL_ARROW.test(source);
  return !RETURNS_VALUE.test(source) && !HIDDEN_BODY.test(source);
}

/** A component like `component`, with its name and static members, whose results are converted. */
function wrapFunction(component: Component, convert: Convert): object {
  if (!isClass(component) && isMarker(component)) return component;
  const wrapper = isClass(component)
    ? subclass(component as unknown as ClassComponent, convert)
    : Object.setPrototypeOf(converting(component, convert), component);
  return Object.defineProperty(wrapper, "name", { value: component.name });
}

/** The places in a library's own objects that can hold a component or an element. */
export interface Insides {
  /** Converts what is inside one of the library's own nodes; undefined if `value` is none. */
  adoptNode(value: object, adapter: Adapter, isProp: boolean): unknown;
  /** Whether a tag only names a component that runs elsewhere, and so can have no wrapper. */
  isReference(tag: object): boolean;
  /** The type to use for a tag that is an object; undefined if it is no component. */
  wrapObject(tag: object, adapter: Adapter): object | undefined;
}

/** What a component is given, it may read and never render. */
function isGivenToComponent(parent: Step | undefined): boolean {
  for (let step = parent; step; step = step.parent) if (step.isProp) return true;
  return false;
}

/** For elements that the library cannot read: it also wraps components, to convert their results. */
export class Adapter extends Converter {
  readonly #insides: Insides;
  readonly #types = new WeakMap<object, object>();

  constructor(library: Library, insides: Insides) {
    super(library);
    this.#insides = insides;
  }

  /** Converts a component or a tree. */
  convert(value: unknown): unknown {
    return this.type(value) ?? this.child(value);
  }

  /** The one type that stands for a component, on every render; undefined if `tag` is none. */
  type(tag: unknown): object | undefined {
    if (typeof tag !== "function" && (typeof tag !== "object" || tag === null)) return undefined;
    let type = this.#types.get(tag);
    if (type) return type;
    if (tag === this.library.fragment || this.#insides.isReference(tag)) return tag;
    if (typeof tag === "function") {
      const owner = enter({ [jsx]: tag }, undefined, false);
      type = wrapFunction(tag as Component, (value) => this.child(value, owner));
    } else type = this.#insides.wrapObject(tag, this);
    if (type) this.#types.set(tag, type).set(type, type);
    return type;
  }

  protected override componentType(tag: unknown, step: Step): unknown {
    const type = typeof tag === "symbol" ? tag : this.type(tag);
    if (type) return type;
    const error = tagError(step, tag);
    if (!isGivenToComponent(step.parent)) throw error;
    // It fails only if it is rendered, and then inside any error boundary that it was given to.
    return function Invalid(): never {
      throw error;
    };
  }

  protected override otherChild(value: object, parent: Step | undefined): unknown {
    const node = this.#insides.adoptNode(value, this, parent?.isProp ?? false);
    if (node) return node;
    if (isList(value)) return this.#iterable(value, parent);
    if (isThenable(value)) return this.remember(value, () => this.#promise(value, parent));
    if (!isPlainObject(value) || isGivenToComponent(parent)) return value;
    throw childError(parent, value);
  }

  #promise(promise: PromiseLike<unknown>, parent: Step | undefined): object {
    const converted = Promise.resolve(promise).then((value) => this.child(value, parent));
    ignoreRejection(converted);
    return converted;
  }

  #iterable(iterable: Iterable<unknown>, parent: Step | undefined): unknown {
    const step = enterList(iterable, parent);
    // An iterator can be read only once, but may be rendered many times.
    if ("next" in iterable) {
      return this.remember(iterable, () => this.list([...iterable], iterable, step, true));
    }
    return this.list([...iterable], iterable, step, false);
  }
}
