import { isElement } from "../../element.ts";
import { describe, renderError, type Trail } from "../tree/trail.ts";
import { isPlainObject, isRaw, isThenable, type Props, trusted } from "../tree/values.ts";
import { type Attribute, takesListener } from "./attributes.ts";
import { styleText } from "./style.ts";
import type { Tag } from "./tags.ts";

// The URL parser skips leading spaces and controls, and tabs and line breaks anywhere.
const SCHEME = `[\\0- ]*${[..."javascript:"].join("[\\t\\n\\r]*")}`;
const SCRIPT_URL = new RegExp(`^${SCHEME}`, "i");
const SCRIPT_URL_IN_LIST = new RegExp(`(?:^|;)${SCHEME}`, "i");

const MAX_LIST_DEPTH = 100;

/** The attribute that the prop `name` of a host element sets. */
export function attributeNamed(tag: Tag, name: string, trail: Trail): Attribute {
  if (name === "dangerouslySetInnerHTML" || name === "innerHTML") {
    throw renderError(trail, `${name} is not supported. Pass raw(html) as a child.`);
  }
  const attribute = tag.attributes.get(name);
  if (!attribute) throw renderError(trail, `${JSON.stringify(name)} is not an attribute name.`);
  return attribute;
}

/**
 * The props of a host element that set attributes. Of two spellings of one, such as `className` and
 * `class`, the standard's wins, or else the first.
 */
export function attributesOf(tag: Tag, element: Props, trail: Trail): [string, Attribute][] {
  const found = new Map<string, [string, Attribute]>();
  for (const prop of Object.keys(element)) {
    if (prop === "children") continue;
    const attribute = attributeNamed(tag, prop, trail);
    if (attribute.kind === "none" || element[prop] === undefined) continue;
    if (attribute.name === prop) found.delete(prop);
    if (!found.has(attribute.name)) found.set(attribute.name, [prop, attribute]);
  }
  return [...found.values()];
}

export function refuseScript({ name, kind }: Attribute, text: string, trail: Trail): void {
  let danger: string;
  if (kind === "url" ? SCRIPT_URL.test(text) : kind === "urls" && SCRIPT_URL_IN_LIST.test(text)) {
    danger = "a javascript: URL";
  } else if (kind === "handler") danger = "text that would run as code";
  else if (kind === "document") danger = "text that would be read as HTML";
  else return;
  throw renderError(trail, `Refused ${danger} in ${name}. If you trust it, wrap it in raw().`);
}

function stringify(attribute: Attribute, value: unknown, trail: Trail, depth = 0): string {
  if (typeof value === "string") return value;
  if (typeof value === "number" || typeof value === "bigint") return `${value}`;
  let what: string | undefined;
  if (typeof value === "object" && value !== null && !isElement(value) && !isThenable(value)) {
    if (isPlainObject(value)) {
      if (attribute.kind === "style" && !isRaw(value)) return styleText(value as Props, trail);
    } else if (Array.isArray(value) || value instanceof Set) {
      if (depth < MAX_LIST_DEPTH) return joinItems(attribute, [...value], trail, depth + 1);
      what = `a list nested more than ${MAX_LIST_DEPTH} levels deep`;
    } else if (value instanceof Date) {
      if (!Number.isNaN(value.getTime())) return value.toISOString();
      what = "an invalid date";
    } else if (value.toString !== Object.prototype.toString) return `${value}`;
  }
  throw renderError(trail, `The attribute ${attribute.name} cannot be ${what ?? describe(value)}.`);
}

function joinItems(attribute: Attribute, items: unknown[], trail: Trail, depth: number): string {
  // Each value of an animation may be a list of numbers, such as a point.
  const isPoint = depth > 1 && attribute.separator === ";" && attribute.kind !== "style";
  const separator = isPoint ? " " : attribute.separator;
  return items
    .filter((item) => item === 0 || (item && item !== true))
    .map((item) => stringify(attribute, item, trail, depth))
    .filter((text) => text !== "")
    .join(separator);
}

/** The text of an attribute; `true` if it is present without any, `false` if it is absent. */
export function attributeValue(
  attribute: Attribute,
  value: unknown,
  trail: Trail,
): string | boolean {
  const { kind } = attribute;
  if (kind === "text") {
    if (typeof value === "string") return value;
    if (typeof value === "number") return `${value}`;
  }
  if (value === undefined || value === null || kind === "none") return false;
  if (kind === "key" && !isRaw(value)) return false;
  if (typeof value === "boolean") return attribute.words?.[value ? 1 : 0] ?? value;
  if (typeof value === "number") {
    if (kind === "boolean") return Boolean(value);
    if (kind === "boolean or text" && !value) return false;
  }
  if (typeof value === "function" && takesListener(attribute)) return false;
  if (isRaw(value)) return value[trusted];
  const text = stringify(attribute, value, trail);
  refuseScript(attribute, text, trail);
  return text;
}
