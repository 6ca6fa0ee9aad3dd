import { relative } from "node:path";
import { type Diagnostic, typeScriptPath } from "./compiler.ts";

/** The wording of errors: public names in place of ours, advice, and the form of a report. */
export interface Finding {
  code?: number | string | undefined;
  message: string;
}

export interface Place {
  /** Whether the file has JSX. */
  hasJsx: boolean;
  /** Whether it is at an attribute or a child, whose expected type is seldom inferred. */
  isProp: boolean;
  /** Whether it is inside the element of a component. */
  isInComponent: boolean;
}

// What element.ts and helpers.ts add to a type for their own ends.
const privateText = new RegExp(
  [
    /\bSingle\.(?=Element\b)/,
    /(?<=IntrinsicAttributes) & object\b/,
    / & \{\s+\[jsx\]: unknown;\s+\}/,
    /\s+\[jsx\]: unknown;/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);

export const publicText = (text: string): string => text.replace(privateText, "");

/** `publicText` for a text that comes in parts. */
export function publicParts(parts: string[]): string[] {
  const kept = parts.join("").replace(privateText, (text) => "\0".repeat(text.length));
  let end = 0;
  return parts.map(({ length }) => {
    end += length;
    return kept.slice(end - length, end).replaceAll("\0", "");
  });
}

const dependsOnItself: ReadonlySet<unknown> = new Set([7022, 7023, 7024]);
const cannotBeDeclared: ReadonlySet<unknown> = new Set([2742, 2883, 4023, 4053, 4058, 7056]);
const oneElementForAnother =
  /\bElement<.*' (?:is not assignable|is missing|but required) .*\bElement</;
const expectsAnyAttributes = /Record<string, unknown>>'\.$/m;
const expectsWrittenAttributes = /to type '(?:Single\.)?Element<"[^"]*", \{/;

/** The annotation to write, where the exact type of an element may be all that is wrong. */
function advice(
  { code, message }: Finding,
  { hasJsx, isProp, isInComponent }: Partial<Place>,
): string | undefined {
  if (hasJsx && dependsOnItself.has(code)) {
    return "An element's type includes its children's. Annotate the function with ': Element', from \"native-jsx\".";
  }
  if (hasJsx && cannotBeDeclared.has(code)) {
    return "An element's type includes those of its tag and props. If it comes from there, annotate this with ': Element', from \"native-jsx\".";
  }
  const mayBeInferred = isProp
    ? expectsWrittenAttributes.test(message)
    : !expectsAnyAttributes.test(message);
  if (mayBeInferred && oneElementForAnother.test(message)) {
    return "If the expected type was inferred from another element, write 'Element', from \"native-jsx\", in its place: 'let a: Element', 'const all: Element[]', 'render(): Element', 'pair<Element>(…)'.";
  }
  if (code === 2367 && /'(?:Single\.)?Element<.*' and '(?:Single\.)?Element</.test(message)) {
    return "To compare elements of different types, annotate one with ': Element', from \"native-jsx\".";
  }
  if (isInComponent && /(?:is of type|Type) 'unknown'/.test(message)) {
    return "If this is a type argument of the component that was not inferred, write it: '<Select<number> …>'.";
  }
  return undefined;
}

export function publicMessage(finding: Finding, place: Partial<Place> = {}): string {
  const added = advice(finding, place);
  return publicText(finding.message) + (added ? `\n  ${added}` : "");
}

function compare(a: Diagnostic, b: Diagnostic): number {
  const [first = "", second = ""] = [a.fileName, b.fileName];
  if (first !== second) return first < second ? -1 : 1;
  return (
    (a.position?.line ?? 0) - (b.position?.line ?? 0) ||
    (a.position?.character ?? 0) - (b.position?.character ?? 0)
  );
}

function format({ fileName, position, code, message }: Diagnostic): string {
  const text = `error${code === undefined ? "" : ` TS${code}`}: ${message}`;
  if (!fileName || !position) return text;
  const path = typeScriptPath(relative(".", fileName));
  return `${path}(${position.line + 1},${position.character + 1}): ${text}`;
}

/** The diagnostics in order and in the plain form of `tsc`, which editors and CI know how to read. */
export function report(diagnostics: Diagnostic[]): string[] {
  // A tag stands twice in the desugared text, so an unknown one is reported twice.
  return [...new Set(diagnostics.toSorted(compare).map(format))];
}
