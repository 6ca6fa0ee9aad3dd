/** Finds the classes and members that have decorators, in the tokens of TypeScript. */
import type { Tokens } from "../../syntax/tokens.ts";
import { afterAngles } from "./type-reader.ts";

/** Its numbers are indices of tokens. */
export interface Decorated {
  kind: "class" | "field" | "method" | "accessor";
  /** Its first `@`, or else that of its first decorated parameter. */
  decorator: number;
  modifiers: number[];
  /** The `(` of a method, of a class's constructor, and of an accessor's setter if it has one. */
  parameters: number | undefined;
  /** Where the type of a field, or what a method or a getter returns, would follow a `:`. */
  colon?: number | undefined;
}

const modifier =
  /^(?:export|default|public|protected|private|static|abstract|declare|override|readonly|accessor|async|get|set|\*)$/;

export function afterDecorators(tokens: Tokens, first: number): number {
  let at = first;
  while (tokens.is(at, "@")) {
    at = tokens.after(at + 1);
    for (;;) {
      if (tokens.is(at, ".")) at += 2;
      else if (tokens.is(at, "!") || tokens.is(at, "?", ".")) at++;
      else if (tokens.is(at, "<")) at = afterAngles(tokens, at);
      else if (tokens.is(at, "(")) at = tokens.after(at);
      else break;
    }
  }
  return at;
}

/** The modifiers from `first` on. Such a word is the name itself if no name follows it. */
export function modifiersAt(tokens: Tokens, first: number): number[] {
  const found: number[] = [];
  const startsName = (at: number): boolean =>
    tokens.isName(at) || tokens.isString(at) || /^(?:[[{*\d]|\.\.\.)/.test(tokens.at(at));
  for (let at = first; modifier.test(tokens.at(at)) && startsName(at + 1); at++) {
    const mayEndField =
      tokens.startsLine(at + 1) && !/^(?:export|default|static|get|set|\*)$/.test(tokens.at(at));
    if (mayEndField) break;
    found.push(at);
  }
  return found;
}

/** The `{` of the class whose keyword is at `keyword`. */
export function classBody(tokens: Tokens, keyword: number): number {
  let at = keyword + 1;
  while (!tokens.is(at, "{") && tokens.at(at)) {
    at = tokens.is(at, "<") ? afterAngles(tokens, at) : tokens.after(at);
  }
  return at;
}

/** The tokens that stand directly in the brackets at `open`. */
function* inside(tokens: Tokens, open: number): Generator<number> {
  for (let at = open + 1; at < tokens.after(open) - 1; at = tokens.after(at)) yield at;
}

/** Overloads have no body. */
function constructorOf(tokens: Tokens, body: number): number | undefined {
  const isConstructor = (at: number): boolean =>
    (tokens.isName(at) || tokens.isString(at)) && tokens.valueAt(at) === "constructor";
  for (const at of inside(tokens, body)) {
    if (isConstructor(at) && tokens.is(at + 1, "(") && tokens.is(tokens.after(at + 1), "{"))
      return at + 1;
  }
  return undefined;
}

const textOf = (tokens: Tokens, name: number): string =>
  tokens.is(name, "[")
    ? tokens.texts.slice(name, tokens.after(name)).join(" ")
    : tokens.valueAt(name);

function isStatic(tokens: Tokens, name: number): boolean {
  let at = name - 1;
  while (modifier.test(tokens.at(at)) && !tokens.is(at, "static")) at--;
  return tokens.is(at, "static");
}

/** Equal for a getter and its setter. */
const memberKey = (tokens: Tokens, name: number): string =>
  `${tokens.parents[name]} ${isStatic(tokens, name)} ${textOf(tokens, name)}`;

/** The `(` of each getter and setter, by its keyword and key. */
type Accessors = ReadonlyMap<string, number>;

function findAccessors(tokens: Tokens): Accessors {
  const keywords = [...tokens.find("get"), ...tokens.find("set")];
  return new Map(
    keywords
      .filter((at) => !tokens.is(at + 1, "(") && tokens.is(tokens.after(at + 1), "("))
      .map((at) => [`${tokens.at(at)} ${memberKey(tokens, at + 1)}`, tokens.after(at + 1)]),
  );
}

function memberAt(
  tokens: Tokens,
  accessors: Accessors,
  decorator: number,
  modifiers: number[],
  name: number,
): Decorated {
  if (modifiers.some((at) => tokens.is(at, "get") || tokens.is(at, "set"))) {
    const key = memberKey(tokens, name);
    const [getter, setter] = [accessors.get(`get ${key}`), accessors.get(`set ${key}`)];
    const colon = getter === undefined ? undefined : tokens.after(getter);
    return { kind: "accessor", decorator, modifiers, parameters: setter, colon };
  }
  let at = tokens.after(name);
  if (tokens.is(at, "?") || tokens.is(at, "!")) at++;
  if (tokens.is(at, "<")) at = afterAngles(tokens, at);
  return tokens.is(at, "(")
    ? { kind: "method", decorator, modifiers, parameters: at, colon: tokens.after(at) }
    : { kind: "field", decorator, modifiers, parameters: undefined, colon: at };
}

/** The constructor or member whose parameter has the decorator at `decorator`. */
function ownerOfParameter(tokens: Tokens, accessors: Accessors, decorator: number): Decorated {
  const parameters = tokens.parents[decorator] as number;
  let name = parameters - 1;
  if (tokens.is(name, ">")) {
    const opensList = (at: number) => tokens.is(at, "<") && afterAngles(tokens, at) === parameters;
    while (name > 0 && !opensList(name)) name--;
    name--;
  }
  if (tokens.is(name, "?")) name--;
  if (tokens.is(name, "]")) name = tokens.opener(name);
  if (textOf(tokens, name) === "constructor")
    return { kind: "class", decorator, modifiers: [], parameters };
  let first = name;
  while (modifiersAt(tokens, first - 1).includes(name - 1)) first--;
  return memberAt(tokens, accessors, decorator, modifiersAt(tokens, first), name);
}

/** A member may be named `class` too. */
function startsClass(tokens: Tokens, at: number): boolean {
  if (!tokens.is(at, "class")) return false;
  let next = at + 1;
  if (tokens.isName(next) && !/^(?:extends|implements)$/.test(tokens.at(next))) next++;
  if (tokens.is(next, "<")) next = afterAngles(tokens, next);
  return /^(?:\{|extends|implements)$/.test(tokens.at(next));
}

export function findDecorated(tokens: Tokens): Decorated[] {
  const found: Decorated[] = [];
  const accessors = findAccessors(tokens);
  const seenParameters = new Set<number | undefined>();
  const continuations = new Set<number>();
  for (const decorator of tokens.find("@")) {
    if (continuations.has(decorator)) continue;
    const next = afterDecorators(tokens, decorator);
    for (let at = decorator; at < next; at = tokens.after(at)) continuations.add(at);
    const modifiers = modifiersAt(tokens, next);
    const name = next + modifiers.length;
    const parent = tokens.parents[decorator] as number;
    let decorated: Decorated;
    if (startsClass(tokens, name)) {
      const parameters = constructorOf(tokens, classBody(tokens, name));
      decorated = { kind: "class", decorator, modifiers, parameters };
    } else if (!tokens.is(parent, "("))
      decorated = memberAt(tokens, accessors, decorator, modifiers, name);
    else if (seenParameters.has(parent)) continue;
    else decorated = ownerOfParameter(tokens, accessors, decorator);
    seenParameters.add(decorated.parameters);
    found.push(decorated);
  }
  return found;
}
