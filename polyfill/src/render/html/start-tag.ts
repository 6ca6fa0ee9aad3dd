import { attributeNamed, attributesOf, attributeValue } from "../markup/attribute-value.ts";
import type { Attribute } from "../markup/attributes.ts";
import type { Tag } from "../markup/tags.ts";
import type { Trail } from "../tree/trail.ts";
import { ownsProperty, type Props } from "../tree/values.ts";
import { escapeAttribute } from "./escape.ts";

// Names may come from user data, so what is remembered of them is bounded.
const MAX_SHAPES = 10_000;
const MAX_PROPS = 24;
const MAX_NAME_LENGTH = 100;

function attributeHTML(tag: Tag, { name }: Attribute, text: string | boolean): string {
  const isXML = tag.content === "xml";
  if (typeof text === "string") return ` ${name}="${escapeAttribute(text, isXML)}"`;
  return text ? ` ${name}${isXML ? '=""' : ""}` : "";
}

/** A start tag, worked out from scratch. */
function plainStartTag(tag: Tag, element: Props, trail: Trail): string {
  let html = tag.start;
  for (const [prop, attribute] of attributesOf(tag, element, trail)) {
    html += attributeHTML(tag, attribute, attributeValue(attribute, element[prop], trail));
  }
  return `${html}>`;
}

/** As a key, a string is stored in one piece. */
function compact(text: string): string {
  return Object.keys({ [text]: true })[0] as string;
}

/** A tag and the names of its first few props, with the markup between their values. */
class Shape {
  readonly attribute: Attribute | undefined;
  /** The markup after the last value: a quote, or the start of the tag if there is no value yet. */
  readonly rest: string;
  /** The parent's `rest`, and the markup from there to the last prop's value. */
  readonly lead: string;
  readonly closedRest: string;
  readonly #attributeNames: readonly string[];
  readonly #successors = new Map<string, Shape>();
  /** No prop is looked up under this name. */
  #lastProp = "children";
  #lastSuccessor: Shape | undefined = undefined;

  constructor(rest: string, parent?: Shape, attribute?: Attribute) {
    this.attribute = attribute;
    this.rest = compact(rest);
    this.lead = compact(`${parent?.rest} ${attribute?.name}="`);
    this.closedRest = compact(`${rest}>`);
    this.#attributeNames = parent && attribute ? [...parent.#attributeNames, attribute.name] : [];
    if (++shapeCount > MAX_SHAPES) forgetShapes();
  }

  /** The shape with one more prop; undefined if there is to be none. */
  next(tag: Tag, prop: string, trail: Trail): Shape | undefined {
    if (this.#lastProp !== prop) {
      this.#lastSuccessor = this.#successors.get(prop) ?? this.#add(tag, prop, trail);
      this.#lastProp = prop;
    }
    return this.#lastSuccessor;
  }

  #add(tag: Tag, prop: string, trail: Trail): Shape | undefined {
    const attribute = attributeNamed(tag, prop, trail);
    const isSecondSpelling = this.#attributeNames.includes(attribute.name);
    const isTooLong = this.#attributeNames.length >= MAX_PROPS || prop.length > MAX_NAME_LENGTH;
    if (isSecondSpelling || isTooLong) return undefined;
    const shape = new Shape(attribute.kind === "none" ? this.rest : '"', this, attribute);
    this.#successors.set(prop, shape);
    return shape;
  }
}

const tagsWithShapes: Tag[] = [];
let shapeCount = 0;

function forgetShapes(): void {
  for (const tag of tagsWithShapes.splice(0)) tag.shape = undefined;
  shapeCount = 0;
}

function firstShape(tag: Tag): Shape {
  const shape = new Shape(tag.start);
  tag.shape = shape;
  tagsWithShapes.push(tag);
  return shape;
}

/** Gives what `plainStartTag` gives, but looks up no names and joins far fewer strings. */
export function startTag(tag: Tag, element: Props, trail: Trail): string {
  let shape = (tag.shape as Shape | undefined) ?? firstShape(tag);
  const isXML = tag.content === "xml";
  let html = "";
  /** The markup since the last value, where that is not `shape.rest`. */
  let rest: string | undefined;
  for (const prop in element) {
    if (!ownsProperty(element, prop) || prop === "children") continue;
    const next = shape.next(tag, prop, trail);
    if (next === undefined) return plainStartTag(tag, element, trail);
    const attribute = next.attribute as Attribute;
    const text = attributeValue(attribute, element[prop], trail);
    if (typeof text === "string") {
      html += rest === undefined ? next.lead : `${rest} ${attribute.name}="`;
      html += escapeAttribute(text, isXML);
      rest = undefined;
    } else if (attribute.kind !== "none") {
      rest = (rest ?? shape.rest) + attributeHTML(tag, attribute, text);
    }
    shape = next;
  }
  return html + (rest === undefined ? shape.closedRest : `${rest}>`);
}
