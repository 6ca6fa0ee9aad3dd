// An exact type is wrong for some elements that `tsc` accepts. These get the type that it gives.
// The choice is made from the text, and by name. A wrong one costs precision and never a check of props.
import type { JSXLiteral, ParsedSource } from "../syntax/nodes.ts";
import { findHolders, type Holder } from "./holders.ts";
import { tokensOf } from "./tokens.ts";

export interface LooseLiterals {
  /** Their type would become that of a place which also takes other elements. */
  replaceable: Set<JSXLiteral>;
  /** Their type would depend on itself. */
  recursive: Set<JSXLiteral>;
}

/** All that can be reached from `first`, these included. */
function reachable(first: Holder[], next: (holder: Holder) => Holder[]): Set<Holder> {
  const reached = new Set(first);
  for (const holder of reached) for (const other of next(holder)) reached.add(other);
  return reached;
}

const literalsOf = (holders: Holder[]): Set<JSXLiteral> =>
  new Set(holders.flatMap(({ literals }) => literals));

export function looseLiterals(parsed: ParsedSource): LooseLiterals {
  const { holders, assigned, filled } = findHolders(tokensOf(parsed));
  const inferred = new Map<string, Holder[]>();
  for (const holder of holders) {
    if (holder.isAnnotated || holder.kind === "property") continue;
    inferred.set(holder.name, [...(inferred.get(holder.name) ?? []), holder]);
  }
  const named = (names: Set<string>): Holder[] =>
    [...names].flatMap((name) => inferred.get(name) ?? []);

  const changed = holders.filter(
    ({ name, kind }) =>
      filled.has(name) || ((kind === "let" || kind === "property") && assigned.has(name)),
  );
  // What a value is made of matters too: `const rows = items.map(row); rows.push(<hr />)`.
  const sources = reachable(changed, ({ mentions }) => named(mentions));
  const defaults = holders.filter(({ kind }) => kind === "assigned");

  // For any other tag, TypeScript looks at the component's props and not at its result.
  const needs = ({ calls, tags }: Holder): Holder[] => [
    ...named(calls),
    ...named(tags).filter(({ isGenericOrWrapped }) => isGenericOrWrapped),
  ];
  const circular = holders.filter(
    (holder) => holder.literals.length > 0 && reachable(needs(holder), needs).has(holder),
  );

  return { replaceable: literalsOf([...sources, ...defaults]), recursive: literalsOf(circular) };
}
