import { isElement, jsx } from "../../element.ts";
import { directive, isDirective } from "./directives.ts";
import { isPlainObject, trusted } from "./values.ts";

/** What an interpreter is inside of: an element, list or promise, then those around it. */
export interface Trail {
  readonly value: unknown;
  readonly parent: Trail | undefined;
}

const TAGS_SHOWN_AT_EACH_END = 8;

export function tagName(tag: unknown): string {
  if (typeof tag === "symbol") return tag.description ?? "";
  if (Object(tag) !== tag) return String(tag);
  const { displayName, name } = tag as { displayName?: unknown; name?: unknown };
  return String(displayName || name || "anonymous");
}

function valuesFromRoot(trail: Trail | undefined): unknown[] {
  const values = [];
  for (let step = trail; step; step = step.parent) values.push(step.value);
  return values.reverse();
}

function errorAt(values: unknown[], reason: string): TypeError {
  const tags = values.filter(isElement).map((element) => `<${tagName(element[jsx])}>`);
  const hidden = tags.length - 2 * TAGS_SHOWN_AT_EACH_END;
  if (hidden > 1) tags.splice(TAGS_SHOWN_AT_EACH_END, hidden, `(${hidden} more)`);
  return new TypeError(`${reason}\n    in ${tags.join(" > ") || "the root"}`);
}

/** An error that ends with the path of tags to its cause. */
export function renderError(trail: Trail | undefined, reason: string): TypeError {
  return errorAt(valuesFromRoot(trail), reason);
}

export function refuseCycle(trail: Trail): void {
  const seen = new Set<unknown>();
  for (const value of valuesFromRoot(trail)) {
    if (seen.has(value)) {
      throw errorAt([...seen, value], "Cannot render a cycle: this value contains itself.");
    }
    seen.add(value);
  }
}

export function depthError(trail: Trail, limit: number): TypeError {
  const levels = limit.toLocaleString("en");
  return renderError(trail, `Cannot render a tree nested more than ${levels} levels deep.`);
}

export function describe(value: unknown): string {
  if (typeof value === "function") return `a function (${tagName(value)})`;
  if (value === null || value === undefined) return String(value);
  if (typeof value !== "object") return `a ${typeof value}`;
  if (isElement(value)) return "an element";
  if (isDirective(value)) return `the result of native-jsx's <${value[directive]}>`;
  if (trusted in value) return "raw() text";
  if (typeof (value as { $$typeof?: unknown }).$$typeof === "symbol") return "an object of React's";
  if (!isPlainObject(value)) return `an instance of ${tagName(value.constructor)}`;
  return `an object with keys {${Object.keys(value).slice(0, 5).join(", ")}}`;
}

export function childError(trail: Trail | undefined, child: unknown): TypeError {
  return renderError(trail, `Cannot render ${describe(child)} as a child.`);
}

/** Anything but an object would never say `done`. */
export function checkResult<Result>(result: Result, trail: Trail): Result {
  if (typeof result === "object" && result !== null) return result;
  throw renderError(trail, `An iterator gave ${describe(result)} in place of { done, value }.`);
}

export function classError(trail: Trail): TypeError {
  return renderError(trail, "Cannot render a class component. Use toReact or toPreact.");
}

export function tagError(trail: Trail, tag: unknown): TypeError {
  const hint = tag === undefined ? " Check that the component is exported and imported." : "";
  return renderError(trail, `Cannot render an element whose tag is ${describe(tag)}.${hint}`);
}
