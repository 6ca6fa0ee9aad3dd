import { describe, renderError, type Trail } from "../tree/trail.ts";
import { ownsProperty, type Props } from "../tree/values.ts";
import { NameCache } from "./cache.ts";
import { isUnitless, staysInDeclaration } from "./css.ts";
import { isRaw, trusted } from "./raw.ts";

const PROPERTY_NAME = /^[-\w\u0080-\uffff]+$/;

const properties = new NameCache((name) => {
  if (!PROPERTY_NAME.test(name)) return undefined;
  if (name.startsWith("--")) return { start: `${name}:`, unit: "" };
  const dashed = name
    .replace(/^cssFloat$/, "float")
    .replace(/[A-Z]/g, "-$&")
    .toLowerCase()
    .replace(/^(?=ms-|webkit-)/, "-");
  return { start: `${dashed}:`, unit: isUnitless(dashed) ? "" : "px" };
});

/** The text of a `style` attribute for a style object. */
export function styleText(style: Props, trail: Trail): string {
  let text = "";
  for (const name in style) {
    if (!ownsProperty(style, name)) continue;
    const value = style[name];
    if (value === undefined || value === null || value === "" || typeof value === "boolean") {
      continue;
    }
    const property = properties.get(name);
    if (!property) throw renderError(trail, `${JSON.stringify(name)} is not a CSS property name.`);
    if (text !== "") text += ";";
    text += property.start;
    if (typeof value === "number") text += value === 0 ? "0" : value + property.unit;
    else if (isRaw(value)) text += value[trusted];
    else if (typeof value !== "string") {
      throw renderError(trail, `The style ${name} cannot be ${describe(value)}.`);
    } else if (staysInDeclaration(name, value)) text += value;
    else {
      throw renderError(
        trail,
        `The style ${name} is not a single CSS value. If you trust it, wrap it in raw().`,
      );
    }
  }
  return text;
}
