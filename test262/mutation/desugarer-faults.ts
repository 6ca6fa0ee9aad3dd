// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are source text
import type { Fault } from "./mutant.ts";

export const desugarerFaults: Fault[] = [
  {
    name: "only A to Z start a reference",
    find: 'first >= "a" && first <= "z"',
    replace: '!(first >= "A" && first <= "Z")',
  },
  {
    name: "any lowercase letter starts a string tag",
    find: 'first >= "a" && first <= "z"',
    replace: "first !== first.toUpperCase()",
  },
  { name: "z starts a reference", find: 'first <= "z"', replace: 'first < "z"' },
  { name: "this is a string tag", find: '"z" && name !== "this"', replace: '"z"' },
  { name: "a hyphen does not make a string tag", find: 'name.includes("-") ||', replace: "" },
  { name: "the namespace of a name is dropped", find: "${namespace}:", replace: "" },
  {
    name: "the key of the tag is another symbol",
    find: "'Symbol.for(\"jsx\")'",
    replace: "'Symbol.for(\"JSX\")'",
  },
  {
    name: "the key of the tag ignores a shadowed Symbol",
    find: "mayBindSymbol.test(source)",
    replace: "false",
  },
  {
    name: "the key of the tag ignores with and eval",
    find: "mayHaveDynamicScope.test(source)",
    replace: "false",
  },
  {
    name: "the key of the tag is read from a variable that an import cycle finds unset",
    find: 'typeof ${name} === "symbol"',
    replace: "true",
  },
  {
    name: "the tag is defined before the symbols of a spread",
    find: "({ ...props, ${key}: tag })",
    replace: "({ ${key}: tag, ...props, ${key}: tag })",
  },
  {
    name: "a spread replaces a tag that is a reference",
    find: "hasSpreadAttribute && !stringTag",
    replace: "false",
  },
  {
    name: "the tag is defined by assignment",
    find: "({ ...props, ${key}: tag })",
    replace: "(props${key} = tag, props)",
  },
  {
    name: "an element is not parenthesized",
    find: "this.Evaluation(literal, true)",
    replace: "this.Evaluation(literal, false)",
  },
  { name: "__proto__ sets the prototype", find: 'name === "__proto__"', replace: "false" },
  {
    name: "an attribute without a value is the empty string",
    find: 'splicer.write("true")',
    replace: "splicer.write('\"\"')",
  },
  {
    name: "a quoted value is trimmed like text",
    find: "JSXStringValue(this.textOf(value))",
    replace: "JSXTextValue(this.textOf(value).slice(1, -1))",
  },
  {
    name: "a quoted value has backslash escapes",
    find: "stringLiteral(JSXStringValue(this.textOf(value)))",
    replace: 'stringLiteral(JSXStringValue(this.textOf(value))).replaceAll("\\\\\\\\n", "\\\\n")',
  },
  {
    name: "a lone child is put in an array",
    find: "significant.length > 1",
    replace: "significant.length > 0",
  },
  {
    name: "a lone spread child is not put in an array",
    find: 'first?.type === "JSXSpread"',
    replace: "false",
  },
  {
    name: "children that do not count make an array",
    find: "significant.length > 1",
    replace: "(first && all.length > 1)",
  },
  {
    name: "empty braces count as a child",
    find: 'type !== "JSXEmptyBraces"',
    replace: "true",
  },
  {
    name: "spaces on one line do not count as a child",
    find: "hasLineEnd ? index : start",
    replace: "index",
  },
  {
    name: "tabs are not trimmed",
    find: "(code) => code === 0x20 || code === 0x09",
    replace: "(code) => code === 0x20",
  },
  {
    name: "no-break spaces are trimmed",
    find: "(code) => code === 0x20",
    replace: "(code) => code === 0xa0 || code === 0x20",
  },
  { name: "the first line is trimmed at its start", find: "if (start > 0)", replace: "if (true)" },
  { name: "the last line is trimmed at its end", find: "if (!isLastLine)", replace: "if (true)" },
  { name: "lines are joined without a space", find: '(result && " ")', replace: '""' },
  { name: "U+2028 does not end a line", find: "code === 0x2028", replace: "false" },
  {
    name: "a lone CR does not end a line",
    find: "code === 0x0d || code === 0x2028",
    replace: "code === 0x2028",
  },
  {
    name: "references are decoded before trimming",
    find: "DecodeJSXCharacterReferences(TrimJSXText(raw))",
    replace: "TrimJSXText(DecodeJSXCharacterReferences(raw))",
  },
];
