// Which names markup allows, and a cache for what follows from a name.

export const HTML_TAG_NAME = /^[a-zA-Z][-.:\w\u00b7-\ufffd]*$/;
export const HTML_ATTRIBUTE_NAME = /^[^\p{Cc}\p{Noncharacter_Code_Point} "'<>/=]+$/u;
const XML_START = String.raw`A-Z_a-z\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0370-\u037d\u037f-\u1fff\u200c-\u200d\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\u{10000}-\u{effff}`;
const XML_WORD = String.raw`[${XML_START}][\u0300-\u036f${XML_START}\d.\xb7\u203f\u2040\-]*`;
/** A name with at most one prefix. */
export const XML_NAME = new RegExp(`^(?:${XML_WORD}:)?${XML_WORD}$`, "u");
export const CSS_PROPERTY_NAME = /^[-\w\u0080-\uffff]+$/;

const MAX_ENTRIES = 2000;
const MAX_NAME_LENGTH = 100;

/** Remembers what is known about names. They may come from user data, so its size is bounded. */
export class NameCache<Value> {
  readonly #entries = new Map<string, Value>();
  readonly #compute: (name: string) => Value;

  constructor(compute: (name: string) => Value) {
    this.#compute = compute;
  }

  get(name: string): Value {
    return this.#entries.get(name) ?? this.#add(name);
  }

  #add(name: string): Value {
    const value = this.#compute(name);
    if (this.#entries.size >= MAX_ENTRIES) this.#entries.clear();
    if (name.length <= MAX_NAME_LENGTH) this.#entries.set(name, value);
    return value;
  }
}
