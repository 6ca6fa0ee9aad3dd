import type { Fault } from "./mutant.ts";

export const parserFaults: Fault[] = [
  { name: "text may hold >", find: "const text = /[^<>{}]*/y", replace: "const text = /[^<{}]*/y" },
  { name: "text may hold }", find: "const text = /[^<>{}]*/y", replace: "const text = /[^<>{]*/y" },
  {
    name: "a name cannot start with an astral character",
    find: "/[\\p{ID_Start}$_]",
    replace: "/(?=[^\\u{10000}-\\u{10ffff}])[\\p{ID_Start}$_]",
  },
  {
    name: "a name cannot continue with an astral character",
    find: "[\\p{ID_Continue}$\\p{Join_Control}-]*",
    replace: "(?:(?=[^\\u{10000}-\\u{10ffff}])[\\p{ID_Continue}$\\p{Join_Control}-])*",
  },
  {
    name: "a name may start with a hyphen",
    find: "[\\p{ID_Start}$_]",
    replace: "[\\p{ID_Start}$_-]",
  },
  {
    name: "a name may start with a digit",
    find: "[\\p{ID_Start}$_]",
    replace: "[\\p{ID_Continue}$]",
  },
  {
    name: "a name may hold a backslash",
    find: "letter >= 0x61 && letter <= 0x7a",
    replace:
      "(letter >= 0x61 && letter <= 0x7a) || (index > start && /[\\\\\\d]/.test(source[index]))",
  },
  { name: "a value cannot have single quotes", find: 'first !== "\'"', replace: "true" },
  { name: "an element may be followed by <", find: 'source[next] === "<" &&', replace: "false &&" },
  {
    name: "an element may not be followed by <=",
    find: '&& source[next + 1] !== "="',
    replace: "",
  },
  {
    name: "an element cannot be the operand of yield",
    find: 'word === "await" || word === "yield"',
    replace: 'word === "await"',
  },
  {
    name: "an element cannot follow the head of an if statement",
    find: 'word === "if" ||',
    replace: "",
  },
  {
    name: "a line end never ends a statement before an element",
    find: "holdsLineEnd(this.source, this.lastEnd, start) ?",
    replace: "false ?",
  },
  {
    name: "a script's statement may begin with JSX",
    find: "elementStarts.has(offset)",
    replace: "false",
  },
  {
    name: "a script's labelled statement may begin with JSX",
    find: 'case "LabeledStatement":',
    replace: "",
  },
  { name: "a script's catch block may begin with JSX", find: "node.handler?.body,", replace: "" },
  {
    name: "a script's function may not begin with JSX",
    find: 'case "WithStatement":',
    replace: 'case "WithStatement": case "FunctionDeclaration":',
  },
  { name: "the closing name is not checked", find: "closingName !== node.name", replace: "false" },
  {
    name: "the closing name may differ in case",
    find: "closingName !== node.name",
    replace: "closingName.toLowerCase() !== node.name.toLowerCase()",
  },
  {
    name: "the closing name is normalized",
    find: "closingName !== node.name",
    replace: "closingName.normalize() !== node.name.normalize()",
  },
  {
    name: "a namespaced name closes a member name",
    find: 'name).join(".")',
    replace: 'name).join(":")',
  },
  {
    name: "only the first part of a member name is checked for hyphens",
    find: 'part.name.includes("-")',
    replace: 'part === parts[0] && part.name.includes("-")',
  },
  {
    name: "the dots of a spread attribute are optional",
    find: "this.scanner.fail({ offset: first, reason: reasons.shorthand })",
    replace: 'return { type: "JSXSpread", start, end: this.expression(start, first) }',
  },
  {
    name: "a child cannot be a spread",
    find: "if (isChild &&",
    replace: "if (false &&",
  },
  { name: "braces may hold a comma expression", find: "this.firstComma >= 0", replace: "false" },
  {
    name: "braces may not hold the in operator",
    find: "(?:if|for|while|",
    replace: "(?:[^{}]* in|if|for|while|",
  },
  {
    name: "apos is not a name",
    find: "named.get(name)",
    replace: '(name === "apos" ? text : named.get(name))',
  },
  {
    name: "a name is looked up on Object.prototype too",
    find: "named.get(name)",
    replace: "named.get(name) ?? ({})[name]",
  },
  { name: "an unknown name is dropped", find: "named.get(name)", replace: 'named.get(name) ?? ""' },
  { name: "an uppercase X starts a hexadecimal reference", find: "|#x(", replace: "|#[xX](" },
  { name: "the semicolon of a reference is optional", find: "+));/g", replace: "+));?/g" },
  { name: "U+10FFFF is out of range", find: "<= 0x10ffff", replace: "< 0x10ffff" },
  {
    name: "a reference gives one code unit",
    find: "String.fromCodePoint(codePoint)",
    replace: "String.fromCharCode(codePoint)",
  },
  {
    name: "references are decoded twice",
    find: "text.replace(reference,",
    replace: 'text.replaceAll("&amp;", "&").replace(reference,',
  },
  { name: "a lone CR in a value is kept", find: "/\\r\\n?/g", replace: "/\\r\\n/g" },
  { name: "CR LF in a value becomes two line feeds", find: "/\\r\\n?/g", replace: "/\\r/g" },
];
