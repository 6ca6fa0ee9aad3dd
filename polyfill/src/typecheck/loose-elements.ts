// An exact type is wrong for some elements that `tsc` accepts. These get the type that it gives.
// The choice is made from the text, and by name. A wrong one costs precision and never a check of props.
import type { JSXLiteral, ParsedSource } from "../syntax/nodes.ts";
import { type Definition, findDefinitions } from "./definitions.ts";
import { closing, isAssignment, isName, Outline, words } from "./outline.ts";

/** The places that get another value after their first. */
interface Changes {
  /** The names of variables and properties that are assigned. */
  assigned: Set<string>;
  /** For `name` or `.name`, the tag in each `toDOM(<a />)` that it is assigned. Other values have none. */
  nodeTags: Map<string, Set<string | undefined>>;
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

function findChanges(outline: Outline): Changes {
  const at = (index: number): string => outline.at(index);
  const found: Changes = {
    assigned: new Set(),
    nodeTags: new Map(),
    filled: new Set(),
    literals: [],
    firstValues: [],
  };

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
    const tag = start === target ? outline.nodeAt(target + 2)?.name : undefined;
    for (let index = start; index <= target; index++) {
      found.assigned.add(at(index));
      const place = at(index - 1) === "." ? `.${at(index)}` : at(index);
      found.nodeTags.set(place, (found.nodeTags.get(place) ?? new Set<typeof tag>()).add(tag));
    }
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

export interface LooseLiterals {
  /** Their type would become that of a place which also takes other elements. */
  replaceable: Set<JSXLiteral>;
  /** Their type would depend on itself, or decide the type that is expected of them. */
  untyped: Set<JSXLiteral>;
}

/** All that can be reached from `first`, these included. */
function reachable(
  first: Definition[],
  next: (definition: Definition) => Definition[],
): Set<Definition> {
  const reached = new Set(first);
  for (const definition of reached) for (const other of next(definition)) reached.add(other);
  return reached;
}

const literalsOf = (definitions: Definition[]): JSXLiteral[] =>
  definitions.flatMap(({ literals }) => literals);

/** Finds definitions by any of the names that `namesOf` gives them. */
function finder(definitions: Definition[], namesOf: (definition: Definition) => string[]) {
  const byName = new Map<string, Definition[]>();
  for (const definition of definitions) {
    for (const name of namesOf(definition))
      byName.get(name)?.push(definition) ?? byName.set(name, [definition]);
  }
  return (names: Set<string>): Definition[] => [...names].flatMap((name) => byName.get(name) ?? []);
}

export function looseLiterals(parsed: ParsedSource): LooseLiterals {
  const outline = new Outline(parsed);
  const definitions = findDefinitions(outline).filter(({ isAnnotated }) => !isAnnotated);
  const { assigned, nodeTags, filled, literals, firstValues } = findChanges(outline);
  const named = finder(definitions, ({ kind, name }) => (kind === "property" ? [] : [name]));
  const used = finder(definitions, ({ aliases }) => aliases);

  /** Whether it is assigned anything but another node of the tag that it began with. */
  const getsOthers = ({ name, kind, node }: Definition): boolean => {
    const tags = nodeTags.get(kind === "field" || kind === "property" ? `.${name}` : name) ?? [];
    return [...tags].some((tag) => !node || tag !== node.name);
  };
  const changed = definitions.filter((definition) => {
    const { name, kind, node } = definition;
    if (kind === "default") return true;
    const isAssigned = (kind === "let" || kind === "property") && assigned.has(name);
    return node ? isAssigned && getsOthers(definition) : isAssigned || filled.has(name);
  });
  // What a value is made of matters too: `const rows = items.map(row); rows.push(<hr />)`.
  const sources = reachable(changed, ({ mentions }) => named(mentions));
  // Other files may give a field another element, but a node is there to be used as what it is.
  const nodes = new Set(outline.tokens.map((_, index) => outline.nodeAt(index)));
  const inFields = definitions
    .filter(({ kind }) => kind === "field")
    .flatMap((field) =>
      getsOthers(field) ? field.literals : field.literals.filter((one) => !nodes.has(one)),
    );

  // For any other tag, TypeScript looks at the component's props and not at its result.
  const needs = ({ uses, tags }: Definition): Definition[] => [
    ...used(uses),
    ...named(tags).filter(({ isGenericOrWrapped }) => isGenericOrWrapped),
  ];
  const circular = definitions.filter(
    (definition) =>
      definition.literals.length > 0 && reachable(needs(definition), needs).has(definition),
  );

  return {
    replaceable: new Set([...literals, ...literalsOf([...sources]), ...inFields]),
    untyped: new Set([...firstValues, ...literalsOf(circular)]),
  };
}
