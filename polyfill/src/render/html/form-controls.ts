import { chosenValues, textOfValue } from "../markup/control-values.ts";
import type { Tag } from "../markup/tags.ts";
import { ownValue, type Props } from "../tree/values.ts";
import type { Frame } from "../tree/walker.ts";

const NO_VALUE = { value: undefined, defaultValue: undefined };
const CHARACTERS: Props = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: "\u00a0" };

/** The values that each select chooses, for as long as its frame lives. */
const choices = new WeakMap<Frame<Tag>, Set<string> | undefined>();

/** The values that the select around an option chooses; undefined if it leaves that to its options. */
function choicesFor(option: Frame<Tag>): Set<string> | undefined {
  for (let step = option.parent; step?.scope.zone.match(/unsure|hidden/); step = step.parent) {
    if (choices.has(step)) return choices.get(step);
  }
  return undefined;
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

/** HTML has no `value` attribute for a textarea or a select. Gives the props that stand for one. */
export function controlProps(element: Props, frame: Frame<Tag>): Props {
  const tag = frame.scope;
  if (tag.name === "select") {
    choices.set(frame, chosenValues(tag, element, frame));
    return { ...element, ...NO_VALUE };
  }
  if (tag.name === "textarea") {
    const children = textOfValue(tag, element, frame) ?? ownValue(element, "children");
    return { ...element, ...NO_VALUE, children };
  }
  const chosen = choicesFor(frame);
  if (!chosen) return element;
  const value = textOfValue(tag, element, frame);
  return { ...element, selected: value !== undefined && chosen.has(value) };
}

/** Like `choicesFor`, but only for an option that its text stands for. */
export function choicesByText(element: Props, frame: Frame<Tag>): Set<string> | undefined {
  const tag = frame.scope;
  const isKnownByText = tag.name === "option" && textOfValue(tag, element, frame) === undefined;
  return isKnownByText ? choicesFor(frame) : undefined;
}
