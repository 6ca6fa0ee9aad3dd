/** What TypeScript's checker makes of the names of types that a file declares itself. */
import type { Tokens } from "../../syntax/tokens.ts";
import { classBody } from "./decorated.ts";
import { afterAngles, hasCallSignature, type TypeNode, TypeReader } from "./type-reader.ts";

export type Reference = Extract<TypeNode, { kind: "reference" }>;

/** Its numbers are indices of tokens. */
interface Local {
  kind: string;
  /** Its name. */
  at: number;
  /** The braces that it is directly in, or -1. Those of a type parameter are unknown. */
  block?: number;
  /** Where the name can be used. */
  from: number;
  to: number;
}

/** A type as the members of a union: keywords, or "Array", "Function" or "Object". */
type Members = string[];
/** What the type parameters of the aliases that are being read stand for. */
type Arguments = ReadonlyMap<number, Members>;

const primitives = new Map([
  ["string", "String"],
  ["number", "Number"],
  ["bigint", "BigInt"],
  ["boolean", "Boolean"],
  ["symbol", "Symbol"],
]);
const nothing = new Set(["void", "undefined", "null", "never"]);
const globalTypes = new Map([
  ...["Array", "ReadonlyArray"].map((name) => [name, "Array"] as const),
  ...["Uppercase", "Lowercase", "Capitalize", "Uncapitalize"].map(
    (name) => [name, "string"] as const,
  ),
]);

/** An alias may name itself, in an array for one. */
const maxDepth = 30;

export const valueOfKeyword = (name: string): string =>
  primitives.get(name) ?? (nothing.has(name) ? "void 0" : "Object");

export class LocalTypes {
  private readonly tokens: Tokens;
  private readonly strictNullChecks: boolean;
  private readonly byName = new Map<string, Local[]>();

  constructor(tokens: Tokens, strictNullChecks: boolean) {
    this.tokens = tokens;
    this.strictNullChecks = strictNullChecks;
    // Of several that share a name and a scope, the first here counts.
    for (const kind of ["class", "enum", "type", "interface", "namespace", "module"]) {
      for (const keyword of tokens.find(kind)) this.addDeclaration(kind, keyword + 1);
    }
  }

  private add(local: Local): void {
    const name = this.tokens.at(local.at);
    this.byName.set(name, [...(this.byName.get(name) ?? []), local]);
  }

  private addDeclaration(kind: string, at: number): void {
    const { tokens } = this;
    const follows = kind === "type" ? /^[=<]$/ : /^(?:[{<]|extends|implements)$/;
    if (!tokens.isName(at) || !follows.test(tokens.at(at + 1)) || tokens.is(at - 2, "import"))
      return;
    if (kind !== "class" && tokens.startsLine(at)) return;
    const block = tokens.parents[at] as number;
    this.add({
      kind,
      at,
      block,
      from: block,
      to: block < 0 ? tokens.texts.length : tokens.after(block),
    });
    if (!tokens.is(at + 1, "<")) return;
    const end = kind === "type" ? this.aliasReader(at).skip() : tokens.after(classBody(tokens, at));
    // TypeScript does not see a method's type parameters either.
    for (const name of this.parameterNames(at + 1)) {
      this.add({ kind: "parameter", at: name, from: at + 1, to: end });
    }
  }

  /** The names in the `<…>` at `open`. */
  private parameterNames(open: number): number[] {
    const { tokens } = this;
    const names: number[] = [];
    for (let at = open; tokens.is(at, at === open ? "<" : ",") && tokens.isName(at + 1); ) {
      at++;
      while (tokens.isName(at + 1) && !tokens.is(at + 1, "extends")) at++;
      names.push(at++);
      if (tokens.is(at, "extends")) at = new TypeReader(tokens, at + 1).skip();
      if (tokens.is(at, "=")) at = new TypeReader(tokens, at + 1).skip();
    }
    return names;
  }

  private aliasReader(name: number): TypeReader {
    const { tokens } = this;
    const equals = tokens.is(name + 1, "<") ? afterAngles(tokens, name + 1) : name + 1;
    return new TypeReader(tokens, tokens.is(equals, "=") ? equals + 1 : equals);
  }

  /** The declaration that a name leads to, and what is left of the name after an enum. */
  private find({ at, path: [first = "", ...rest] }: Reference): [Local | undefined, string?] {
    const visible = this.byName.get(first)?.filter(({ from, to }) => from <= at && at < to) ?? [];
    const innermost = Math.max(...visible.map(({ from }) => from));
    let found = visible.filter(({ from }) => from === innermost);
    for (const name of rest) {
      const enumeration = found.find(({ kind }) => kind === "enum");
      if (enumeration) return [enumeration, name];
      const blocks = found.map((namespace) => namespace.at + 1);
      found = this.byName.get(name)?.filter(({ block }) => blocks.includes(block ?? -2)) ?? [];
    }
    return [found[0]];
  }

  /** The metadata's value, or "class". Undefined for a name that comes from elsewhere. */
  valueOf(reference: Reference): string | undefined {
    const [local] = this.find(reference);
    if (local?.kind === "class") return "class";
    if (!local) return undefined;
    let members = this.membersOf(reference, new Map(), 0).filter((name) => name !== "never");
    if (members.every((name) => nothing.has(name))) return "void 0";
    if (!this.strictNullChecks)
      members = members.filter((name) => name !== "null" && name !== "undefined");
    const [first = ""] = members;
    if (members.length === 1 && (first === "Array" || first === "Function")) return first;
    return members.every((name) => name === first) ? valueOfKeyword(first) : "Object";
  }

  private membersOf(type: TypeNode, given: Arguments, depth: number): Members {
    const read = (part: TypeNode): Members => this.membersOf(part, given, depth + 1);
    if (depth > maxDepth) return ["Object"];
    switch (type.kind) {
      case "keyword":
        return [type.name];
      case "array":
        return ["Array"];
      case "function":
      case "callable object":
        return ["Function"];
      case "union":
        return type.members.flatMap(read);
      case "intersection":
        return type.members
          .map(read)
          .reduce((left, right) => left.flatMap((a) => right.map((b) => intersect(a, b))));
      case "reference":
        return this.membersOfName(type, given, depth);
      default:
        return ["Object"];
    }
  }

  private membersOfName(reference: Reference, given: Arguments, depth: number): Members {
    const { tokens } = this;
    const [local, member] = this.find(reference);
    if (!local) return [globalTypes.get(reference.path.join(".")) ?? "Object"];
    const { kind, at } = local;
    if (kind === "enum") return this.enumMembers(at + 1, member);
    if (kind === "interface")
      return [hasCallSignature(tokens, classBody(tokens, at)) ? "Function" : "Object"];
    if (kind === "parameter") {
      const constraint = tokens.is(at + 1, "extends") && new TypeReader(tokens, at + 2).type();
      const members = constraint ? this.membersOf(constraint, given, depth + 1) : ["Object"];
      // Whatever it extends, a parameter is no array or function itself.
      return given.get(at) ?? members.map((name) => (/^[A-Z]/.test(name) ? "Object" : name));
    }
    if (kind !== "type") return ["Object"];
    // TypeScript looks at the alias that an annotation names as it is declared, without arguments.
    const typeArguments = depth > 0 ? reference.typeArguments : [];
    const names = this.parameterNames(at + 1);
    const inner = typeArguments.map(
      (type, index) => [names[index] ?? -1, this.membersOf(type, given, depth + 1)] as const,
    );
    return this.membersOf(this.aliasReader(at).type(), new Map(inner), depth + 1);
  }

  /** A member is a string if its value starts with one, or names a member that is. */
  private enumMembers(open: number, only: string | undefined): Members {
    const { tokens } = this;
    const kinds = new Map<string, string>();
    for (const at of tokens.items(open)) {
      const value = tokens.is(at + 3, ".") ? at + 4 : at + 2;
      const isText = tokens.isString(value) || tokens.at(value).startsWith("`");
      const kind = isText ? "string" : kinds.get(tokens.at(value));
      kinds.set(tokens.valueAt(at), (tokens.is(at + 1, "=") && kind) || "number");
    }
    if (only !== undefined) return [kinds.get(only) ?? "Object"];
    return kinds.size > 0 ? [...kinds.values()] : ["number"];
  }
}

/** A primitive that is intersected with an object, as in a branded type, stays that primitive. */
function intersect(a: string, b: string): string {
  if (a === "never" || b === "never") return "never";
  if (a === "any" || b === "any") return "any";
  if (a === "unknown" || b === "unknown") return a === "unknown" ? b : a;
  const isObject = (name: string): boolean => !primitives.has(name) && !nothing.has(name);
  if (isObject(a) && isObject(b)) return "Object";
  if (!isObject(a) && !isObject(b)) return a === b ? a : "never";
  const primitive = isObject(a) ? b : a;
  return primitive === "null" || primitive === "undefined" ? "never" : primitive;
}
