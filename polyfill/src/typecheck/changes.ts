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
}

const declares = words("const let var");
const takesItem = words("push unshift splice fill concat with toSpliced set add");
/** These infer from their arguments the type of all later values. */
const takesFirstValue = words(
  "reduce reduceRight useState useReducer useRef createContext createSignal useSignal signal",
);

export function findChanges(outline: Outline): Changes {
  const at = (index: number): string => outline.at(index);
  const found: Changes = { assigned: new Set(), filled: new Set(), literals: [] };

  function fill(start: number, end: number): void {
    for (let index = start; index < end; index++) {
      if (isName(at(index)) && !/^[.:]$/.test(at(index + 1))) found.filled.add(at(index));
    }
    found.literals.push(...outline.literals(start, end));
  }

  /** Takes the chain of members and calls that ends at `last`, as `a.b[0]!.c()`. */
  function fillChain(last: number): void {
    let index = last;
    for (; at(index) === "!" || at(index) === "?"; index--);
    if (isName(at(index))) {
      found.filled.add(at(index));
      if (at(index - 1) === "." && at(index - 2) !== ".") fillChain(index - 2);
    } else if (at(index) === ")" || at(index) === "]") {
      const start = outline.bracketsStart(index);
      found.literals.push(...outline.literals(start, index));
      fillChain(start - 1);
    }
  }

  function assign(target: number): void {
    const start = closing.has(at(target)) ? outline.bracketsStart(target) : target;
    const before = at(start - 1);
    if (declares.has(before)) return;
    for (let index = start; index <= target; index++) found.assigned.add(at(index));
    const isItem = at(target) === "]" && (isName(before) || /^[)\]!]$/.test(before));
    const getsElement = outline.literals(target + 2, target + 3).length > 0;
    if (isItem) fillChain(start - 1);
    else if (before === "." && getsElement) fillChain(start - 2);
  }

  outline.tokens.forEach((_, index) => {
    const text = at(index);
    if (isAssignment(text) || (text === "of" && at(index - 2) === "(")) assign(index - 1);
    if (at(index + 1) !== "(") return;
    if (takesItem.has(text) && at(index - 1) === ".") fillChain(index - 2);
    if (takesFirstValue.has(text)) fill(index + 2, outline.afterBrackets(index + 1));
  });
  return found;
}
