/** The `import` and `export` declarations of JavaScript or TypeScript, read from its tokens. */
import type { Tokens } from "./tokens.ts";

export interface Binding {
  /** The name in the other module: "default" for a default import, and "*" for all of them. */
  name: string;
  /** The name after `as`, or else the same. It is "" for a bare `export *`. */
  alias: string;
  isType: boolean;
}

/** `import …`, `export { … }` or `export * …`. */
export interface Declaration {
  keyword: "import" | "export";
  /** The token of the keyword. */
  first: number;
  bindings: Binding[];
  specifier: string | undefined;
  /** Whether it is TypeScript's `import name = require("…")`. */
  usesRequire: boolean;
  /** The token after the specifier, or after the bindings if there is none. */
  end: number;
}

/** Where an `import` or `export` begins a declaration of the file itself. */
export function topLevel(tokens: Tokens, keyword: Declaration["keyword"]): number[] {
  return tokens
    .find(keyword)
    .filter((at) => tokens.parents[at] === -1 && !["(", "."].includes(tokens.at(at + 1)));
}

/** `a`, `a as b`, `type a` or `type a as b`, which only their number of tokens tells apart. */
function listedBinding(tokens: Tokens, first: number, inTypeList: boolean): Binding {
  let last = first;
  while (![",", "}", ""].includes(tokens.at(last + 1))) last++;
  const hasType = (last - first) % 2 === 1;
  const name = tokens.valueAt(hasType ? first + 1 : first);
  return { name, alias: tokens.valueAt(last), isType: hasType || inTypeList };
}

function readDeclaration(tokens: Tokens, first: number): Declaration | undefined {
  const keyword = tokens.at(first) as Declaration["keyword"];
  const startsList = (at: number): boolean => tokens.is(at, "{") || tokens.is(at, "*");
  const isFrom = (at: number): boolean => tokens.is(at, "from") && tokens.isString(at + 1);
  let at = first + 1;
  // `type`, `defer` or `source`.
  const hasModifier =
    tokens.isName(at) && (startsList(at + 1) || (tokens.isName(at + 1) && !isFrom(at + 1)));
  const isType = hasModifier && tokens.is(at, "type");
  if (hasModifier && (isType || keyword === "import")) at++;
  if (keyword === "export" && !startsList(at)) return undefined;

  const bindings: Binding[] = [];
  if (tokens.isName(at)) {
    const alias = tokens.at(at++);
    if (tokens.is(at, "=")) {
      if (!tokens.is(at + 1, "require", "(")) return undefined;
      bindings.push({ name: "*", alias, isType });
      const specifier = tokens.valueAt(at + 3);
      return { keyword, first, bindings, specifier, usesRequire: true, end: tokens.after(at + 2) };
    }
    bindings.push({ name: "default", alias, isType });
    if (tokens.is(at, ",")) at++;
  }
  if (tokens.is(at, "{")) {
    bindings.push(...tokens.items(at).map((item) => listedBinding(tokens, item, isType)));
    at = tokens.after(at);
  } else if (tokens.is(at, "*")) {
    const isNamed = tokens.is(at + 1, "as");
    bindings.push({ name: "*", alias: isNamed ? tokens.valueAt(at + 2) : "", isType });
    at += isNamed ? 3 : 1;
  }
  const hasSpecifier = isFrom(at) || (keyword === "import" && tokens.isString(at));
  if (isFrom(at)) at++;
  const specifier = hasSpecifier ? tokens.valueAt(at++) : undefined;
  return { keyword, first, bindings, specifier, usesRequire: false, end: at };
}

export function readDeclarations(tokens: Tokens): Declaration[] {
  return [...topLevel(tokens, "import"), ...topLevel(tokens, "export")].flatMap(
    (first) => readDeclaration(tokens, first) ?? [],
  );
}

const beforeName =
  /^(?:declare|abstract|async|const|let|var|function|\*|class|enum|interface|type|namespace|module|import)$/;

/** The variables that the name or pattern at `at` declares. */
function namesInPattern(tokens: Tokens, at: number): string[] {
  if (tokens.is(at, "...")) return namesInPattern(tokens, at + 1);
  if (tokens.isName(at)) return [tokens.at(at)];
  const targetOf = (key: number) =>
    tokens.is(tokens.after(key), ":") ? tokens.after(key) + 1 : key;
  return tokens.items(at).flatMap((item) => namesInPattern(tokens, targetOf(item)));
}

/** Those of the `const`, `let` or `var` at `keyword`, in JavaScript. */
function variableNames(tokens: Tokens, keyword: number): string[] {
  const ends = [";", "", "const", "let", "var", "export"];
  const names = namesInPattern(tokens, keyword + 1);
  for (let at = keyword + 1; !ends.includes(tokens.at(at)); at = tokens.after(at)) {
    if (tokens.is(at, ",")) names.push(...namesInPattern(tokens, at + 1));
    // A property may have a keyword's name.
    else if (tokens.is(at, ".")) at++;
  }
  return names;
}

/** With types, a comma need not part two variables, so only a statement's first is listed. */
export function exportedNames(tokens: Tokens, hasTypes: boolean): string[] {
  return topLevel(tokens, "export").flatMap((first) => {
    const list = readDeclaration(tokens, first);
    if (list) return list.bindings.map(({ alias }) => alias).filter(Boolean);
    const isVariable = ["const", "let", "var"].includes(tokens.at(first + 1));
    if (isVariable && !hasTypes) return variableNames(tokens, first + 1);
    let at = first + 1;
    const goesOn = (next: number): boolean => tokens.isName(next) || tokens.is(next, "*");
    while (beforeName.test(tokens.at(at)) && goesOn(at + 1) && !tokens.is(at + 1, "extends")) at++;
    return tokens.isName(at) && (at > first + 1 || tokens.is(at, "default")) ? [tokens.at(at)] : [];
  });
}
