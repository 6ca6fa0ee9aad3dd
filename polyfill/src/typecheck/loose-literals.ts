// An exact type is wrong for some elements that `tsc` accepts. These get the type that it gives.
// The choice is made from the text, and by name. A wrong one costs precision and never a check of props.
import type { JSXLiteral, ParsedSource } from "../syntax/nodes.ts";
import { findChanges } from "./changes.ts";
import { findHolders, type Holder } from "./holders.ts";
import { Outline } from "./outline.ts";
import { tokensOf } from "./tokens.ts";

export interface LooseLiterals {
  /** Their type would become that of a place which also takes other elements. */
  replaceable: Set<JSXLiteral>;
  /** Their type would depend on itself, or decide the type that is expected of them. */
  untyped: Set<JSXLiteral>;
}

/** All that can be reached from `first`, these included. */
function reachable(first: Holder[], next: (holder: Holder) => Holder[]): Set<Holder> {
  const reached = new Set(first);
  for (const holder of reached) for (const other of next(holder)) reached.add(other);
  return reached;
}

const literalsOf = (holders: Holder[]): JSXLiteral[] => holders.flatMap(({ literals }) => literals);

/** Finds holders by any of the names that `namesOf` gives them. */
function finder(holders: Holder[], namesOf: (holder: Holder) => string[]) {
  const byName = new Map<string, Holder[]>();
  for (const holder of holders) {
    for (const name of namesOf(holder))
      byName.get(name)?.push(holder) ?? byName.set(name, [holder]);
  }
  return (names: Set<string>): Holder[] => [...names].flatMap((name) => byName.get(name) ?? []);
}

export function looseLiterals(parsed: ParsedSource): LooseLiterals {
  const outline = new Outline(tokensOf(parsed));
  const holders = findHolders(outline).filter(({ isAnnotated }) => !isAnnotated);
  const { assigned, filled, literals, firstValues } = findChanges(outline);
  const named = finder(holders, ({ kind, name }) => (kind === "property" ? [] : [name]));
  const used = finder(holders, ({ aliases }) => aliases);

  const changed = holders.filter(
    ({ name, kind }) =>
      kind === "default" ||
      filled.has(name) ||
      ((kind === "let" || kind === "property") && assigned.has(name)),
  );
  // What a value is made of matters too: `const rows = items.map(row); rows.push(<hr />)`.
  const sources = reachable(changed, ({ mentions }) => named(mentions));
  const fields = holders.filter(({ kind }) => kind === "field");

  // For any other tag, TypeScript looks at the component's props and not at its result.
  const needs = ({ uses, tags }: Holder): Holder[] => [
    ...used(uses),
    ...named(tags).filter(({ isGenericOrWrapped }) => isGenericOrWrapped),
  ];
  const circular = holders.filter(
    (holder) => holder.literals.length > 0 && reachable(needs(holder), needs).has(holder),
  );

  return {
    replaceable: new Set([...literals, ...literalsOf([...sources, ...fields])]),
    untyped: new Set([...firstValues, ...literalsOf(circular)]),
  };
}
