/** What a module takes from others and gives to them, for the loader's import bridge. */
import { exportedNames, readDeclarations, topLevel } from "../syntax/imports-and-exports.ts";
import type { JSXLiteral, ParsedSource } from "../syntax/nodes.ts";
import { scan } from "../syntax/scan.ts";
import type { Tokens } from "../syntax/tokens.ts";
import { kindOf } from "../text/file-kinds.ts";
import { tokensOf, type Unit, withFacts } from "./unit.ts";

export interface DefaultUse {
  /** What is read from it, by a dot or by destructuring. */
  members: string[];
  /** Also by `new`, `extends`, a template or a tag. */
  isCalled: boolean;
}

export interface ImportUse {
  specifier: string;
  /** What is imported by name, or read from the namespace. */
  names: string[];
  default?: DefaultUse;
}

export interface ModuleLinks {
  imports: ImportUse[];
  /** The strings that it gives to `import.meta.resolve`. */
  resolves: string[];
  /** Whether Node could not run it alone: it leaves out an extension, or uses a variable of CommonJS. */
  needsLoader: boolean;
  /** Whether the source has an `export` statement, if only of a type. */
  hasExports: boolean;
  /** The names that it exports as values, and as types alone. */
  values: string[];
  types: string[];
  /** The specifiers of `export * from`. */
  stars: string[];
}

function membersOf(tokens: Tokens, variable: string): string[] {
  return tokens.find(variable).flatMap((at) => {
    const dot = tokens.is(at + 1, "?") ? at + 2 : at + 1;
    if (tokens.is(dot, ".")) return tokens.isName(dot + 1) ? [tokens.at(dot + 1)] : [];
    if (!tokens.is(at - 2, "}", "=")) return [];
    const keys = tokens.items(tokens.opener(at - 2));
    return keys
      .filter((key) => tokens.isName(key) || tokens.isString(key))
      .map((key) => tokens.valueAt(key));
  });
}

function hasTag(literal: JSXLiteral, name: string): boolean {
  const parts = [
    ...literal.children,
    ...literal.attributes.map((each) => "value" in each && each.value),
  ];
  return (
    literal.name === name ||
    parts.some((part) => part && part.type === "JSXLiteral" && hasTag(part, name))
  );
}

function isCalled(tokens: Tokens, variable: string, source: ParsedSource): boolean {
  const calls = (at: number): boolean =>
    ["(", "`"].includes(tokens.at(at + 1).charAt(0)) ||
    (["new", "extends"].includes(tokens.at(at - 1)) && !tokens.is(at + 1, "."));
  return (
    tokens.find(variable).some(calls) || source.literals.some((each) => hasTag(each, variable))
  );
}

function importsOf(tokens: Tokens, source: ParsedSource): ImportUse[] {
  const uses = new Map<string, ImportUse>();
  for (const { keyword, specifier, bindings } of readDeclarations(tokens)) {
    if (specifier === undefined) continue;
    const use = uses.get(specifier) ?? { specifier, names: [] };
    uses.set(specifier, use);
    for (const { name, alias } of bindings) {
      if (name === "*") use.names.push(...(keyword === "import" ? membersOf(tokens, alias) : []));
      else if (name !== "default" || keyword === "export") use.names.push(name);
      else
        use.default = {
          members: membersOf(tokens, alias),
          isCalled: isCalled(tokens, alias, source),
        };
    }
  }
  return [...uses.values()];
}

const lacksExtension = ({ specifier }: ImportUse): boolean =>
  specifier.startsWith(".") && !kindOf(specifier) && !specifier.endsWith(".json");

/** `tokens` are those of the code that `source` has become. */
function linksOf(source: ParsedSource, tokens: Tokens, usesCommonJS: boolean): ModuleLinks {
  const written = source.readTokens();
  const imports = importsOf(tokens, source);
  const values = new Set(exportedNames(tokens, false));
  const stars = readDeclarations(written).flatMap(({ specifier, bindings }) =>
    specifier !== undefined && bindings[0]?.alias === "" ? [specifier] : [],
  );
  return {
    imports,
    resolves: tokens
      .find("import")
      .filter((at) => tokens.is(at + 1, ".", "meta", ".", "resolve", "(") && !tokens.isName(at + 6))
      .map((at) => tokens.valueAt(at + 6)),
    needsLoader: usesCommonJS || imports.some(lacksExtension),
    // TypeScript's `export =` is CommonJS.
    hasExports: topLevel(written, "export").some((at) => !written.is(at + 1, "=")),
    values: [...values],
    types: exportedNames(written, true).filter((name) => !values.has(name)),
    stars,
  };
}

export function findLinks(unit: Unit): Unit {
  if (!unit.settings.links) return unit;
  const usesCommonJS = unit.facts.commonJsVariables !== undefined;
  return withFacts(unit, { links: linksOf(unit.scanned, tokensOf(unit), usesCommonJS) });
}

/** For JavaScript that is not compiled. */
export function linksOfPlain(source: string, filename: string): ModuleLinks {
  const options = { filename, typescript: false, tolerant: true, listsTokens: true };
  const scanned = scan(source, { ...options, sourceType: "module" });
  return linksOf(scanned, scanned.readTokens(), false);
}
