import type { Trail } from "../tree/trail.ts";
import { isList, ownValue, type Props } from "../tree/values.ts";
import { attributeValue } from "./attribute-value.ts";
import { type Attribute, attributesFor } from "./attributes.ts";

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
