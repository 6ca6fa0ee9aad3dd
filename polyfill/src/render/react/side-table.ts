export interface SideTable {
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
export function createSideTable(): SideTable {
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
