import type { JSXLiteral } from "../syntax/nodes.ts";
import { closing, isAssignment, isName, type Outline, words } from "./outline.ts";

/** The places that get another value after their first. */
export interface Changes {
  /** The names of variables and properties that are assigned. */
  assigned: Set<string>;
  /** The names of what is given an item, and of what a first value is made of. */
  filled: Set<string>;
  /** The elements that stand in such a value themselves: `[<a />].concat(b)`. */
  literals: JSXLiteral[];
  /** The elements from which a call infers the type of all later values: `useState(<a />)`. */
  firstValues: JSXLiteral[];
}

const declares = words("const let var");
const takesItem = words("push unshift splice fill concat with toSpliced includes indexOf set add");
const takesFirstValue = words(
  "reduce reduceRight useState useReducer useRef createContext createSignal useSignal signal",
);

export function findChanges(outline: Outline): Changes {
  const at = (index: number): string => outline.at(index);
  const found: Changes = { assigned: new Set(), filled: new Set(), literals: [], firstValues: [] };

  /** Takes the value that ends at `last`: `list`, `grid[0]!` or `items.map(row)`. */
  function fill(last: number): void {
    let index = last;
    while (at(index) === "!" || at(index) === "?") index--;
    if (isName(at(index))) {
      found.filled.add(at(index));
      if (at(index + 1) === "(" && at(index - 1) === ".") fill(index - 2);
    } else if (at(index) === ")" || at(index) === "]") {
      const start = outline.bracketsStart(index);
      found.literals.push(...outline.literals(start, index));
      fill(start - 1);
    }
  }

  function assign(target: number): void {
    const start = closing.has(at(target)) ? outline.bracketsStart(target) : target;
    const before = at(start - 1);
    const isType = before === ":" || target === start + 1;
    if (declares.has(before) || isType) return;
    for (let index = start; index <= target; index++) found.assigned.add(at(index));
    const isItem = at(target) === "]" && (isName(before) || /^[)\]!]$/.test(before));
    const getsElement = outline.literals(target + 2, target + 3).length > 0;
    if (isItem) fill(start - 1);
    else if (before === "." && getsElement) fill(start - 2);
  }

  outline.tokens.forEach((_, index) => {
    const text = at(index);
    if (isAssignment(text) || (text === "of" && at(index - 2) === "(")) assign(index - 1);
    if (at(index + 1) !== "(") return;
    if (takesItem.has(text) && at(index - 1) === ".") fill(index - 2);
    if (!takesFirstValue.has(text)) return;
    const end = outline.afterBrackets(index + 1) - 1;
    found.firstValues.push(...outline.literals(index, end));
    found.filled.add(at(end - 1));
  });
  return found;
}
