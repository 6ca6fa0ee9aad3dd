import type { JSXLiteral } from "../syntax/nodes.ts";
import { closing, isAssignment, isName, type Outline, opening, words } from "./outline.ts";

/** Something with a name whose type TypeScript may infer from the JSX in it. */
export interface Definition {
  name: string;
  /** `assigned` is any other name before `=`. */
  kind: "const" | "let" | "property" | "function" | "default" | "field" | "assigned";
  /** What it can be called in `uses`. */
  aliases: string[];
  /** It is generic, or the result of a call such as `memo(…)`. */
  isGenericOrWrapped: boolean;
  /** It is a function with a return type. */
  isAnnotated: boolean;
  /** The element, if the value is `toDOM(<a />)`. */
  node: JSXLiteral | undefined;
  /** Each of these includes what the definitions inside it have. */
  literals: JSXLiteral[];
  mentions: Set<string>;
  /** What it may need the result of: `name()`, `.name()`, `this.name`, `.name` or a passed `name`. */
  uses: Set<string>;
  tags: Set<string>;
}

const endsValue = words(", ; const let var return if for while switch export");
const beforeBlock = words("if for while switch catch with await function async");
const beforeDefault = words("( [ { , : public protected private");
const beforePattern = words("( [ { , : const let var");
const beforeList = words("; ( [ { const let var");
const endsHead = words("; ( [ { => function if for while else try const let");
const callsItsObject = words("call apply bind");

/** Reads declarations from their first tokens, and knows nothing of scopes. */
export function findDefinitions(outline: Outline): Definition[] {
  const at = (index: number): string => outline.at(index);

  const bracketEnds: number[] = [];

  const enclosingStart = (): number => outline.bracketsStart((bracketEnds.at(-1) ?? 0) - 1);

  function isField(index: number): boolean {
    if (/^[.:|&]$/.test(at(index - 1))) return false;
    const body = enclosingStart();
    for (let head = body - 1; head > 0; head = outline.bracketsStart(head) - 1) {
      if (at(head) === "class") return at(body) === "{";
      if (endsHead.has(at(head))) break;
    }
    return false;
  }

  function isDefault(index: number): boolean {
    const start = enclosingStart();
    if (start <= 0 || !beforeDefault.has(at(index - 1))) return false;
    // In parameters, a type follows the colon.
    return at(start) === "{" ? beforePattern.has(at(start - 1)) : at(index - 1) !== ":";
  }

  /** For the `b` of `const a = 1, b = 2`. */
  function laterKind(index: number): "const" | "let" {
    let first = index - 1;
    while (first > 0 && !beforeList.has(at(first))) first = outline.bracketsStart(first) - 1;
    return at(first) === "const" ? "const" : "let";
  }

  function kindAt(index: number): Definition["kind"] | undefined {
    const [before, after] = [at(index - 1), at(index + 1)];
    if (isAssignment(after)) {
      if (before === "const" || before === "readonly") return "const";
      if (before === "let" || before === "var") return "let";
      if (isDefault(index)) return "default";
      if (isField(index)) return "field";
      return before === "," ? laterKind(index) : "assigned";
    }
    // `let [a, b] = …` has no one name by which to find its assignments.
    if (/^(?:let|var)$/.test(at(index)) && opening.has(after)) return "default";
    if (after === ":" && (before === "{" || before === ",")) return "property";
    const isFunction = !beforeBlock.has(at(index)) && outline.afterParameters(index + 1) === "{";
    return isFunction ? "function" : undefined;
  }

  function definitionAt(index: number, kind: Definition["kind"]): Definition {
    const [before, name] = [at(index - 1), at(index)];
    let value = index + 2;
    while (at(value) === "async" || at(value) === "function") value++;
    const isWrapped = value === index + 2 && isName(at(value)) && at(value + 1) !== "=>";
    const afterParameters = outline.afterParameters(value);
    const isFunction = kind === "function" || [afterParameters, at(value + 1)].includes("=>");
    const isVariable = /^(?:const|let|var|function)$/.test(before) || at(index - 2) === "function";
    const aliases = kind === "property" ? [] : [`${name}()`];
    if (isVariable && isFunction) aliases.push(name);
    if (!isVariable && isFunction) aliases.push(`this.${name}`);
    if (!isVariable) aliases.push(before === "get" ? `.${name}` : `.${name}()`);
    return {
      name,
      kind,
      aliases,
      isGenericOrWrapped:
        kind === "function" ? at(index + 1) === "<" : isWrapped || at(value) === "<",
      isAnnotated: kind !== "function" && afterParameters === ":",
      node: outline.nodeAt(index + 2),
      literals: [],
      mentions: new Set(),
      uses: new Set(),
      tags: new Set(),
    };
  }

  const definitions: Definition[] = [];
  /** The definitions that the current token is in, each with the index at which it ends at the latest. */
  const enclosing: { definition: Definition; end: number; depth: number }[] = [];
  let typeArgumentsEnd = 0;

  function leave(index: number): void {
    const isSeparator = index >= typeArgumentsEnd && endsValue.has(at(index));
    for (let last = enclosing.at(-1); last; last = enclosing.at(-1)) {
      const isNextValue = last.depth === bracketEnds.length && isSeparator;
      if (index < last.end && (last.definition.kind === "function" || !isNextValue)) return;
      enclosing.pop();
    }
  }

  function enter(index: number, kind: Definition["kind"]): void {
    const definition = definitionAt(index, kind);
    const end =
      kind === "function"
        ? outline.afterBrackets(outline.afterBrackets(outline.afterTypeParameters(index + 1)))
        : (bracketEnds.at(-1) ?? outline.tokens.length);
    // Without semicolons, only this ends the declaration before.
    if (enclosing.at(-1)?.depth === bracketEnds.length && kind === "function") enclosing.pop();
    definitions.push(definition);
    enclosing.push({ definition, end, depth: bracketEnds.length });
  }

  function use(index: number): void {
    const [name, after] = [at(index), at(index + 1)];
    const isSignature =
      /^[{};,]$/.test(at(index - 1)) && outline.afterParameters(index + 1) === ":";
    if (isSignature) return;
    const isMember = at(index - 1) === ".";
    const isOwn = isMember && at(index - 2) === "this";
    const isPassed = after === ")" || after === ",";
    const isCalled =
      at(outline.afterTypeParameters(index + 1)) === "(" ||
      (after === "?" && at(index + 2) === "." && at(index + 3) === "(") ||
      (after === "." && callsItsObject.has(at(index + 2)));
    const written = isMember ? `.${name}` : name;
    for (const { definition } of enclosing) {
      if ((isOwn || !isMember) && after !== "." && after !== "[") definition.mentions.add(name);
      if (isCalled) definition.uses.add(`${written}()`);
      if (isMember || isPassed) definition.uses.add(written);
      if (isOwn && isPassed) definition.uses.add(`this.${name}`);
    }
  }

  outline.tokens.forEach((token, index) => {
    leave(index);
    if (token === "<") {
      typeArgumentsEnd = Math.max(typeArgumentsEnd, outline.afterTypeParameters(index));
    } else if (typeof token !== "string") {
      for (const { definition } of enclosing) definition.literals.push(token);
    } else if (opening.has(token)) bracketEnds.push(outline.afterBrackets(index));
    else if (closing.has(token)) bracketEnds.pop();
    else if (isName(token)) {
      const kind = kindAt(index);
      if (kind) enter(index, kind);
      else use(index);
    } else if (token[0] === "<" && isName(token.slice(1))) {
      for (const { definition } of enclosing) definition.tags.add(token.slice(1));
    }
  });
  return definitions;
}
