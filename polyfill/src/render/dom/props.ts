import { attributesOf, attributeValue, refuseScript } from "../markup/attribute-value.ts";
import { type Attribute, takesListener } from "../markup/attributes.ts";
import { chosenValues } from "../markup/form-controls.ts";
import type { Tag } from "../markup/tags.ts";
import type { Trail } from "../tree/trail.ts";
import { isRaw, ownValue, type Props } from "../tree/values.ts";

const ATTRIBUTE_NAMESPACES = new Map([
  ["xlink", "http://www.w3.org/1999/xlink"],
  ["xml", "http://www.w3.org/XML/1998/namespace"],
  ["xmlns", "http://www.w3.org/2000/xmlns/"],
]);

/**
 * State of built-in elements that no attribute sets. A list, because other properties, such as a
 * link's `protocol`, would get round the rules on text.
 */
const STATE =
  /^(?:indeterminate|selectedIndex|valueAsDate|valueAsNumber|files|srcObject|volume|currentTime|playbackRate)$/;

function listen(node: Element, name: string, listener: EventListener): void {
  if (name.startsWith("on:")) {
    node.addEventListener(name.slice(3), listener);
    return;
  }
  const capture = /(?<!Pointer|^on)Capture$/.test(name);
  const type = name.slice(2, capture ? -"Capture".length : undefined).toLowerCase();
  node.addEventListener(type === "doubleclick" ? "dblclick" : type, listener, capture);
}

function setAttribute(node: Element, tag: Tag, { name, kind }: Attribute, text: string): void {
  const prefix = name === "xmlns" ? name : name.slice(0, Math.max(0, name.indexOf(":")));
  const namespace = tag.namespace !== "html" && ATTRIBUTE_NAMESPACES.get(prefix);
  if (namespace) node.setAttributeNS(namespace, name, text);
  // Unlike the attribute, this is allowed under a strict Content-Security-Policy.
  else if (kind === "style") (node as HTMLElement).style.cssText = text;
  else node.setAttribute(name, text);
}

/** Looks at descriptors, so that no getter runs. */
function isMethod(node: Element, name: string): boolean {
  let owner: object | null = node;
  while (owner && !Object.hasOwn(owner, name)) owner = Object.getPrototypeOf(owner);
  return typeof Object.getOwnPropertyDescriptor(owner ?? {}, name)?.value === "function";
}

/** Whether a custom element's class declares the property, or only a property can take the value. */
function isCustomProperty(node: Element, name: string, value: unknown, attribute: Attribute) {
  if (name in HTMLElement.prototype || attribute.name === "class" || isRaw(value)) return false;
  if (name in node) return typeof value === "function" || !isMethod(node, name);
  if (takesListener(attribute) || attribute.name.startsWith("aria-")) return false;
  return Object(value) === value;
}

/** What `is` leaves as it is: the properties of the built-in element, and the standard attributes. */
function isBuiltIn(node: Element, tag: Tag, name: string, attribute: Attribute): boolean {
  return name in document.createElement(tag.name) || (attribute.isStandard && !(name in node));
}

function isListener(value: unknown): value is EventListener {
  const handleEvent = (value as Partial<EventListenerObject> | undefined)?.handleEvent;
  return typeof value === "function" || typeof handleEvent === "function";
}

/** Applies what must be there before the children are: attributes, listeners, custom properties. */
export function applyProps(node: Element, tag: Tag, element: Props, trail: Trail): void {
  const isHTML = tag.namespace === "html";
  const isAutonomous = isHTML && tag.name.includes("-");
  const isCustomized = isHTML && typeof ownValue(element, "is") === "string";
  for (const [name, attribute] of attributesOf(tag, element, trail)) {
    const value = element[name];
    const isCustom = isAutonomous || (isCustomized && !isBuiltIn(node, tag, name, attribute));
    if (isCustom && isCustomProperty(node, name, value, attribute)) {
      // The element may well hand a URL on to a link of its own.
      if (attribute.kind === "url" && (typeof value === "string" || value instanceof URL)) {
        refuseScript(attribute, `${value}`, trail);
      }
      if (Reflect.set(node, name, value)) continue;
    }
    if (takesListener(attribute) && isListener(value)) listen(node, name, value);
    else if (isCustom || !(STATE.test(name) && name in node)) {
      const text = attributeValue(attribute, value, trail);
      if (text !== false) setAttribute(node, tag, attribute, text === true ? "" : text);
    }
  }
}

function selectOptions(select: HTMLSelectElement, element: Props, trail: Trail): void {
  const chosen = chosenValues(element, trail);
  if (!chosen) return;
  for (const option of Array.from(select.options)) {
    option.defaultSelected = chosen.has(option.value);
  }
}

/** Applies what depends on the other attributes or on the children. */
export function applyState(node: Element, tag: Tag, element: Props, trail: Trail): void {
  if (tag.name.includes("-")) return;
  if (node instanceof HTMLSelectElement) selectOptions(node, element, trail);
  // A slider clamps its value to the limits that it has at the time.
  if (tag.name === "input" && node.hasAttribute("value")) {
    node.setAttribute("value", node.getAttribute("value") as string);
  }
  // The attribute mutes only what the parser creates.
  if (ownValue(element, "muted") && "muted" in node) node.muted = true;
  for (const name of Object.keys(element)) {
    if (STATE.test(name) && name in node && element[name] !== undefined) {
      Reflect.set(node, name, element[name]);
    }
  }
}
