import { BoundNames } from "../syntax/bound-names.ts";
import { type Diagnostic, runOxc } from "../syntax/oxc/oxc.ts";
import { parseAs } from "../syntax/reference/parse.ts";

/** Oxc warns of each declarator of `export let` and `export var` in a namespace. */
export const isNamespaceVariable = ({ reason }: Diagnostic): boolean =>
  reason.startsWith("Namespaces exporting non-const");

function namesOf(declarator: string): string[] {
  const [name] = /^[\w$]+(?=\s*(?:[:=!]|$))/.exec(declarator) ?? [];
  if (name) return [name];
  const { code } = runOxc(`var ${declarator}`, { lang: "tsx", sourceType: "script" });
  return BoundNames(parseAs(code, "script").program?.body[0] ?? null);
}

/** Oxc turns a namespace into a function whose one argument is the namespace object. */
function accessorFor(name: string): string {
  const descriptor = `get: () => ${name}, set: (${name}$) => { ${name} = ${name}$; }`;
  return `, {} = ({}).constructor.defineProperty(arguments[0], "${name}", { ${descriptor}, enumerable: true, configurable: true })`;
}

export interface Bound {
  code: string;
  /** An offset in `code` as one in the source. */
  original(offset: number): number;
}

/**
 * For `export let x` in a namespace, Oxc copies the first value to the namespace object, and the
 * two then drift apart. This makes the property an accessor of the variable.
 */
export function bindNamespaceVariables(source: string, declarators: Diagnostic[]): Bound {
  const insertions: [start: number, length: number][] = [];
  let code = "";
  let position = 0;
  for (const { offset, end } of declarators.toSorted((a, b) => a.end - b.end)) {
    const text = namesOf(source.slice(offset, end)).map(accessorFor).join("");
    code += source.slice(position, end);
    insertions.push([code.length, text.length]);
    code += text;
    position = end;
  }
  const original = (offset: number): number =>
    insertions.reduce(
      (rest, [start, length]) => rest - Math.max(0, Math.min(length, offset - start)),
      offset,
    );
  return { code: code + source.slice(position), original };
}
