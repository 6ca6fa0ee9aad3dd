import type { ParsedSource } from "../../syntax/nodes.ts";

const byName = 'Symbol.for("jsx")';

// Array.prototype has symbol keys, and a symbol leads to its constructor. No scope can change that.
const withoutNames =
  '({}).constructor.getOwnPropertySymbols([].constructor.prototype)[0].constructor.for("jsx")';

// Most sources match none of these, and are spared the reading of their tokens.
const mayBindSymbol = /\bSymbol\b(?!\.)|\bnamespace\s*(?:Symbol\b|\/)|\\u\{?0*(?:53|79|6[2cdfCDF])/;
const mayHaveDynamicScope = /\bwith\s*[(/]|\beval\b|\\u\{?0*(?:76|6[15cC])/;
const mayUseName = /\$jsx|\\u\{?0*(?:24|6[aA]|7[38])/;

/** A name with which no name in the source starts. */
export function unusedName({ source, readTokens }: ParsedSource): string {
  const names = mayUseName.test(source) ? readTokens().texts : [];
  const isTaken = (name: string): boolean => names.some((other) => other.startsWith(name));
  let name = "$jsx";
  for (let suffix = 1; isTaken(name); suffix++) name = `$jsx${suffix}`;
  return name;
}

// These two look at names, not at scopes. A false alarm costs only a longer expression.
function bindsSymbol({ source, readTokens }: ParsedSource): boolean {
  if (!(source.includes("Symbol") || source.includes("\\u")) || !mayBindSymbol.test(source))
    return false;
  const tokens = readTokens();
  return tokens
    .find("Symbol")
    .some((at) => !tokens.is(at + 1, ".") || tokens.is(at - 1, "namespace"));
}

function hasDynamicScope({ source, sourceType, readTokens }: ParsedSource): boolean {
  if (sourceType === "module" || !mayHaveDynamicScope.test(source)) return false;
  const tokens = readTokens();
  return tokens.find("eval").length > 0 || tokens.find("with").some((at) => tokens.is(at + 1, "("));
}

export interface SymbolAccess {
  prelude: string;
  expression: string;
}

/** How the output of one file gets the registry symbol for "jsx". */
export function JSXSymbol(parsed: ParsedSource): SymbolAccess {
  const isDynamic = hasDynamicScope(parsed);
  const lookup = isDynamic || bindsSymbol(parsed) ? withoutNames : byName;
  // A script's variable would be a global.
  if (parsed.sourceType === "script" || isDynamic) return { prelude: "", expression: lookup };

  const name = unusedName(parsed);
  // The variable is three times as fast as the lookup, but it is not yet set in a function
  // called through an import cycle, and is missing in one rebuilt from its toString().
  return {
    prelude: `var ${name} = /*#__PURE__*/ ${lookup}; `,
    expression: `typeof ${name} === "symbol" ? ${name} : ${lookup}`,
  };
}
