import type { JSXLiteral } from "../syntax/nodes.ts";
import type { Token } from "./tokens.ts";

/** Something with a name whose type TypeScript may infer from the JSX in it. */
export interface Holder {
  name: string;
  /** `assigned` is any other name before `=`: a default value, a field, or an assignment. */
  kind: "const" | "let" | "property" | "function" | "assigned";
  /** It is generic, or the result of a call such as `memo(…)`. */
  isGenericOrWrapped: boolean;
  /** It is a function with a return type. */
  isAnnotated: boolean;
  /** Each of these includes what the holders inside it have. */
  literals: JSXLiteral[];
  mentions: Set<string>;
  calls: Set<string>;
  tags: Set<string>;
}

export interface Holders {
  holders: Holder[];
  /** The names before `=` that are not being declared. */
  assigned: Set<string>;
  /** The names of arrays and maps that are given an item. */
  filled: Set<string>;
}

const isName = (text: string): boolean => /^[#$_\p{ID_Start}]/u.test(text);
const isAssignment = (text: string): boolean => /^(?:\?\?|\|\||&&)?=$/.test(text);
const words = (list: string): Set<string> => new Set(list.split(" "));
const opening = words("( [ {");
const closing = words(") ] }");
const endsValue = words(", ; const let var return if for while switch export");
const notInType = words("; ) ] } const let var return");
const beforeBlock = words("if for while switch catch with await function async");
const takesItem = words("push unshift splice fill concat toSpliced set add");

/** For each opening bracket, the index of the closing one. */
function matchBrackets(texts: string[]): Map<number, number> {
  const matches = new Map<number, number>();
  const open: number[] = [];
  texts.forEach((text, index) => {
    if (opening.has(text)) open.push(index);
    else if (closing.has(text)) matches.set(open.pop() ?? -1, index);
  });
  return matches;
}

/** Reads declarations from their first tokens, and knows nothing of scopes. */
export function findHolders(tokens: Token[]): Holders {
  const texts = tokens.map((token) => (typeof token === "string" ? token : ""));
  const at = (index: number): string => texts[index] ?? "";
  const matches = matchBrackets(texts);
  const afterBrackets = (index: number): number => (matches.get(index) ?? texts.length) + 1;

  function afterTypeParameters(index: number): number {
    if (at(index) !== "<") return index;
    // A comparison soon meets what no type holds.
    for (let depth = 0, end = index; at(end) && !notInType.has(at(end)); end++) {
      if (opening.has(at(end))) end = afterBrackets(end) - 1;
      else if (at(end) === "<") depth++;
      else if (at(end) === ">" && --depth === 0) return end + 1;
    }
    return index;
  }

  /** What follows the parameters, if some start at `index`. */
  function afterParameters(index: number): string {
    const start = afterTypeParameters(index);
    return at(start) === "(" ? at(afterBrackets(start)) : "";
  }

  function kindAt(index: number): Holder["kind"] | undefined {
    const [before, after] = [at(index - 1), at(index + 1)];
    if (isAssignment(after)) {
      if (before === "const" || before === "readonly") return "const";
      return before === "let" || before === "var" ? "let" : "assigned";
    }
    if (after === ":" && (before === "{" || before === ",")) return "property";
    const isFunction = !beforeBlock.has(at(index)) && afterParameters(index + 1) === "{";
    return isFunction ? "function" : undefined;
  }

  function holderAt(index: number, kind: Holder["kind"]): Holder {
    let value = index + 2;
    while (at(value) === "async" || at(value) === "function") value++;
    const isWrapped = value === index + 2 && isName(at(value)) && at(value + 1) !== "=>";
    return {
      name: at(index),
      kind,
      isGenericOrWrapped:
        kind === "function" ? at(index + 1) === "<" : isWrapped || at(value) === "<",
      isAnnotated: kind !== "function" && afterParameters(value) === ":",
      literals: [],
      mentions: new Set(),
      calls: new Set(),
      tags: new Set(),
    };
  }

  const found: Holders = { holders: [], assigned: new Set(), filled: new Set() };
  /** The holders that the current token is in, each with the index at which it ends at the latest. */
  const enclosing: { holder: Holder; end: number; depth: number }[] = [];
  const bracketEnds: number[] = [];

  let typeArgumentsEnd = 0;

  function leave(index: number): void {
    const isSeparator = index >= typeArgumentsEnd && endsValue.has(at(index));
    for (let last = enclosing.at(-1); last; last = enclosing.at(-1)) {
      const isNextValue = last.depth === bracketEnds.length && isSeparator;
      if (index < last.end && (last.holder.kind === "function" || !isNextValue)) return;
      enclosing.pop();
    }
  }

  function enter(index: number, kind: Holder["kind"]): void {
    const holder = holderAt(index, kind);
    const end =
      kind === "function"
        ? afterBrackets(afterBrackets(afterTypeParameters(index + 1)))
        : (bracketEnds.at(-1) ?? texts.length);
    // Without semicolons, only this ends the declaration before.
    if (enclosing.at(-1)?.depth === bracketEnds.length && kind === "function") enclosing.pop();
    found.holders.push(holder);
    enclosing.push({ holder, end, depth: bracketEnds.length });
    if (kind === "assigned") found.assigned.add(holder.name);
  }

  function use(index: number): void {
    const [name, after] = [at(index), at(index + 1)];
    const setsItem = after === "[" && isAssignment(at(afterBrackets(index + 1)));
    if (setsItem || (after === "." && takesItem.has(at(index + 2)))) found.filled.add(name);
    const isMember = at(index - 1) === "." && at(index - 2) !== ".";
    if (isMember && at(index - 2) !== "this") return;
    const caller = at(index - (isMember ? 4 : 2));
    const isCalled =
      at(afterTypeParameters(index + 1)) === "(" ||
      (after === ")" && /^(?:m|flatM)ap$/.test(caller));
    for (const { holder } of enclosing) {
      if (after !== "." && after !== "[") holder.mentions.add(name);
      if (isCalled) holder.calls.add(name);
    }
  }

  tokens.forEach((token, index) => {
    leave(index);
    if (token === "<") typeArgumentsEnd = Math.max(typeArgumentsEnd, afterTypeParameters(index));
    else if (typeof token !== "string")
      for (const { holder } of enclosing) holder.literals.push(token);
    else if (opening.has(token)) bracketEnds.push(afterBrackets(index));
    else if (closing.has(token)) bracketEnds.pop();
    else if (isName(token)) {
      const kind = kindAt(index);
      if (kind) enter(index, kind);
      else use(index);
    } else if (token[0] === "<" && isName(token.slice(1))) {
      for (const { holder } of enclosing) holder.tags.add(token.slice(1));
    }
  });
  return found;
}
