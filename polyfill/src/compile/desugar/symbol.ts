import type { ParsedSource } from "../../syntax/nodes.ts";

const byName = 'Symbol.for("jsx")';

// Array.prototype has symbol keys, and a symbol leads to its constructor. No scope can change that.
const withoutNames =
  '({}).constructor.getOwnPropertySymbols([].constructor.prototype)[0].constructor.for("jsx")';

// These look at text, not at scopes. A false alarm costs only a longer expression.
const mayBindSymbol = /\bSymbol\b(?!\.)|\bnamespace\s+Symbol\b|\\u\{?0*(?:53|79|6[2cdfCDF])/;
const mayHaveDynamicScope = /\bwith\s*[(/]|\beval\b/;

const unicodeEscape = /\\u(?:\{0*(\w{1,2})\}|00(\w\w))/g;

/** A name with which no name in the source starts, however that is spelled. */
export function unusedName(source: string): string {
  const text = source.includes("\\u")
    ? source.replace(unicodeEscape, (_, a, b) => String.fromCharCode(Number(`0x${a ?? b}`)))
    : source;
  let name = "$jsx";
  for (let suffix = 1; text.includes(name); suffix++) name = `$jsx${suffix}`;
  return name;
}

export interface SymbolAccess {
  prelude: string;
  expression: string;
}

/** How the output of one file gets the registry symbol for "jsx". */
export function JSXSymbol({ source, sourceType }: ParsedSource): SymbolAccess {
  const hasDynamicScope = sourceType !== "module" && mayHaveDynamicScope.test(source);
  const mayMentionSymbol = source.includes("Symbol") || source.includes("\\u");
  const isShadowed = hasDynamicScope || (mayMentionSymbol && mayBindSymbol.test(source));
  const lookup = isShadowed ? withoutNames : byName;
  // A script's variable would be a global.
  if (sourceType === "script" || hasDynamicScope) return { prelude: "", expression: lookup };

  const name = unusedName(source);
  // The variable is three times as fast as the lookup, but it is not yet set in a function
  // called through an import cycle, and is missing in one rebuilt from its toString().
  return {
    prelude: `var ${name} = /*#__PURE__*/ ${lookup}; `,
    expression: `typeof ${name} === "symbol" ? ${name} : ${lookup}`,
  };
}
