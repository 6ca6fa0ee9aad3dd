import type { Trail } from "../tree/trail.ts";
import { isList, ownValue, type Props } from "../tree/values.ts";
import type { Frame } from "../tree/walker.ts";
import { attributeValue } from "./attribute-value.ts";
import { type Attribute, attributesFor } from "./attributes.ts";
import type { Tag } from "./tags.ts";

const CHARACTERS: Props = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: "\u00a0" };

/** The values that each select chooses, for as long as its frame lives. */
const choices = new WeakMap<Frame<Tag>, Set<string> | undefined>();

export function noteChoices(select: Props, frame: Frame<Tag>): void {
  choices.set(frame, chosenValues(select, frame));
}

/** The values that the select around an option chooses; undefined if it has no value. */
export function choicesFor(option: Frame<Tag>): Set<string> | undefined {
  let step = option.parent;
  while (step && !choices.has(step)) step = step.parent;
  return step && choices.get(step);
}

/** The value of an option without that attribute, from the HTML of its content. */
export function textOfOption(html: string): string {
  return html
    .replace(/<script\b.*?<\/script>|<!--.*?-->|<\/?[a-z][^>]*>/gis, "")
    .replace(/&(?:#(\d{1,6}|x[\da-f]{1,5})|(amp|lt|gt|quot|apos|nbsp));/g, (_, code, name) => {
      return code ? String.fromCodePoint(Number(`0${code}`)) : (CHARACTERS[name] as string);
    })
    .replace(/[\t\n\f\r ]+/g, " ")
    .replace(/^ | $/g, "");
}

const VALUE = attributesFor("option", "html", false).get("value") as Attribute;

function givenValue(element: Props): unknown {
  return ownValue(element, "value") ?? ownValue(element, "defaultValue");
}

function textOf(value: unknown, trail: Trail): string | undefined {
  const text = attributeValue(VALUE, value, trail);
  return typeof text === "string" ? text : undefined;
}

/** The value that a textarea or an option is given; undefined if it has none. */
export function textOfValue(element: Props, trail: Trail): string | undefined {
  return textOf(givenValue(element), trail);
}

/** The values of the options that a select's own value chooses; undefined if it has none. */
export function chosenValues(select: Props, trail: Trail): Set<string> | undefined {
  const chosen = givenValue(select);
  if (chosen === undefined || chosen === null) return undefined;
  const values = typeof chosen === "object" && isList(chosen) ? [...chosen] : [chosen];
  return new Set(values.flatMap((value) => textOf(value, trail) ?? []));
}
