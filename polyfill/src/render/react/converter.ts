import { type Element, Fragment, isElement, jsx } from "../../element.ts";
import { depthError, refuseCycle, type Trail } from "../tree/trail.ts";
import { ownsProperty, type Props } from "../tree/values.ts";

/** Within the result of one component. Conversion recurses, and this much fits the call stack. */
const MAX_DEPTH = 1000;

export type Create = (type: unknown, props: Props, key: unknown) => object;

/** What differs between React and Preact. */
export interface Library {
  readonly fragment: unknown;
  readonly create: Create;
  /** Likewise, where the children are an array that needs no keys. It may freeze that array. */
  readonly createStatic: Create;
}

export interface Step extends Trail {
  readonly parent: Step | undefined;
  readonly depth: number;
  /** Whether a component gets this as a prop. It may then be data, and its identity counts. */
  readonly isProp: boolean;
}

export function enter(value: unknown, parent: Step | undefined, isProp: boolean): Step {
  const step = { value, parent, depth: parent ? parent.depth + 1 : 0, isProp };
  if (step.depth <= MAX_DEPTH) return step;
  refuseCycle(step);
  throw depthError(step, MAX_DEPTH);
}

export function enterList(list: object, parent: Step | undefined): Step {
  return enter(list, parent, parent?.isProp ?? false);
}

interface SideTable {
  get(key: object): object | undefined;
  set(key: object, value: object): void;
}

/** Lets a subclass add its fields to an object that exists already. */
export class Existing {
  constructor(target: object) {
    // biome-ignore lint/correctness/noConstructorReturn: that is the purpose of this class
    return target;
  }
}

/**
 * Acts as a WeakMap, but keeps each value in a private field of its key, which no other code can
 * see. Most keys die young, and as entries of a WeakMap they would slow every garbage collection.
 */
function createSideTable(): SideTable {
  const ofSealedKeys = new WeakMap<object, object>();

  return class Entry extends Existing {
    #value: object | undefined;

    static get(key: object): object | undefined {
      return #value in key ? key.#value : ofSealedKeys.get(key);
    }

    static set(key: object, value: object): void {
      if (#value in key) key.#value = value;
      else if (Object.isExtensible(key)) new Entry(key).#value = value;
      else ofSealedKeys.set(key, value);
    }
  };
}

function haveSameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => Object.is(item, b[index]));
}

/** Turns elements into a library's nodes. It leaves components, and all other values, as they are. */
export class Converter {
  protected readonly library: Library;
  /** The libraries skip work when they meet the same node again, so one value gives one node. */
  readonly #converted = createSideTable();

  constructor(library: Library) {
    this.library = library;
  }

  /** The library's type for a tag that is no string. */
  protected componentType(tag: unknown, _step: Step): unknown {
    return tag;
  }

  /** Converts a child that is an object, but neither an element nor an array. */
  protected otherChild(value: object, _parent: Step | undefined): unknown {
    return value;
  }

  typeFor(tag: unknown, step: Step): unknown {
    if (typeof tag !== "string") return this.componentType(tag, step);
    return tag === Fragment ? this.library.fragment : tag;
  }

  remember(value: object, convert: () => object): object {
    const converted = this.#converted.get(value) ?? convert();
    this.#converted.set(value, converted);
    return converted;
  }

  child(value: unknown, parent?: Step): unknown {
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) return this.list(value, value, enterList(value, parent), false);
    const tag = (value as Element)[jsx];
    if (tag !== undefined || jsx in value) return this.element(value as Element, parent, tag);
    return this.otherChild(value, parent);
  }

  /** Converts a prop that is an element or an array with elements. Other data stays untouched. */
  prop(value: object, parent: Step): unknown {
    if (!Array.isArray(value)) return isElement(value) ? this.element(value, parent) : value;
    if (!value.some(isElement)) return value;
    const converted = value.map((item) => (isElement(item) ? this.child(item, parent) : item));
    return this.#sameAsBefore(value, converted);
  }

  /** A new array of the converted items. */
  items(items: unknown[], step: Step): unknown[] {
    const converted = items.slice();
    for (let index = 0; index < items.length; index++) {
      converted[index] = this.child(items[index], step);
    }
    return converted;
  }

  /** Gives back `source` if none of its items change, unless it must be a copy. */
  protected list(items: unknown[], source: object, step: Step, mustCopy: boolean): object {
    const converted = this.items(items, step);
    if (!mustCopy && haveSameItems(items, converted)) return source;
    return step.isProp ? this.#sameAsBefore(source, converted) : converted;
  }

  /** Compares items, because lists do get changed in place. */
  #sameAsBefore(source: object, converted: unknown[]): unknown[] {
    const before = this.#converted.get(source) as unknown[] | undefined;
    if (before && haveSameItems(before, converted)) return before;
    this.#converted.set(source, converted);
    return converted;
  }

  element(element: Element, parent: Step | undefined, tag = element[jsx]): object {
    const { library } = this;
    const isComponent = typeof tag !== "string";
    // Elsewhere a new host node costs the library a comparison, but runs no component.
    const keepsIdentity = isComponent || parent?.isProp;
    const known = keepsIdentity && this.#converted.get(element);
    if (known) return known;

    const step = enter(element, parent, isComponent);
    const type = this.typeFor(tag, step);

    const props: Props = {};
    let key: unknown;
    let isStatic = false;
    for (const name in element) {
      // The libraries copy props by assignment, so `__proto__` would become their prototype.
      if (!ownsProperty(element, name) || name === "__proto__") continue;
      let value = element[name];
      if (name === "key") {
        key = value;
        continue;
      }
      if (typeof value === "object" && value !== null) {
        if (name !== "children") value = isComponent ? this.prop(value, step) : value;
        else if (!Array.isArray(value)) value = this.child(value, step);
        else {
          // Written children and a lone list look alike, so neither is asked for keys.
          isStatic = true;
          value = this.list(value, value, step, true);
        }
      }
      props[name] = value;
    }
    const node = (isStatic ? library.createStatic : library.create)(type, props, key);
    if (keepsIdentity) this.#converted.set(element, node);
    return node;
  }
}
