import { chosenValues } from "../markup/control-values.ts";
import type { Tag } from "../markup/tags.ts";
import type { Props } from "../tree/values.ts";
import type { Frame } from "../tree/walker.ts";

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
