/** What TypeScript's checker makes of the names of types that a file declares itself. */
import type { Tokens } from "../../syntax/tokens.ts";
import { Constants, isNullish, type Members } from "./constants.ts";
import { classBody } from "./decorated.ts";
import { aliasReader, type Local, LocalNames } from "./local-names.ts";
import {
  afterAngles,
  hasCallSignature,
  type Reference,
  type TypeNode,
  TypeReader,
  typeParameters,
} from "./type-reader.ts";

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
  private readonly names: LocalNames;
  private readonly constants: Constants;

  constructor(tokens: Tokens, strictNullChecks: boolean) {
    this.tokens = tokens;
    this.strictNullChecks = strictNullChecks;
    this.names = new LocalNames(tokens);
    this.constants = new Constants(tokens, this.names);
  }

  /** The metadata's value, or "at run time". Undefined for a name that comes from elsewhere. */
  valueOf(reference: Reference): string | undefined {
    const [[local]] = this.names.find(reference);
    if (!local) return undefined;
    let members = this.membersOf(reference, new Map(), 0).filter((name) => name !== "never");
    const isComputed = local.kind === "enum" && members.includes("Object");
    if (local.kind === "class" || isComputed) return "at run time";
    if (members.every((name) => nothing.has(name))) return "void 0";
    if (!this.strictNullChecks) members = members.filter((name) => !isNullish(name));
    const [first = ""] = members;
    if (members.length === 1 && (first === "Array" || first === "Function")) return first;
    return members.every((name) => name === first) ? valueOfKeyword(first) : "Object";
  }

  /** If that constant is a class, as from a mixin, TypeScript takes it in the type's place. */
  isAlsoConstant(reference: Reference): boolean {
    const [[local]] = this.names.find(reference);
    return (
      local !== undefined && this.names.sharingName(local).some(({ kind }) => kind === "const")
    );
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
      case "typeof":
        return this.constants.typeOf(type);
      case "keyof":
        return this.constants.keysOf(type.of);
      case "indexed":
        return this.constants.valuesOf(type.of, type.index);
      default:
        return ["Object"];
    }
  }

  private membersOfName(reference: Reference, given: Arguments, depth: number): Members {
    const { tokens } = this;
    const read = (type: TypeNode, scope = given): Members => this.membersOf(type, scope, depth + 1);
    const [found, member] = this.names.find(reference);
    if (!found[0]) return membersOfGlobal(reference, read);
    const { kind, at } = found[0];
    if (kind === "enum") return this.constants.enumMembers(found, member);
    if (kind === "interface") {
      const isCallable = (each: Local): boolean =>
        hasCallSignature(tokens, classBody(tokens, each.at)) ||
        this.supertypesOf(each).some((type) => read(type)[0] === "Function");
      const interfaces = found.filter((each) => each.kind === kind);
      return [interfaces.some(isCallable) ? "Function" : "Object"];
    }
    if (kind === "parameter") {
      const constraint = tokens.is(at + 1, "extends") && new TypeReader(tokens, at + 2).type();
      const members = constraint ? read(constraint) : ["Object"];
      // Whatever it extends, a parameter is no array or function itself.
      return given.get(at) ?? members.map((name) => (/^[A-Z]/.test(name) ? "Object" : name));
    }
    if (kind !== "type") return ["Object"];
    const inner = new Map<number, Members>();
    // TypeScript looks at the alias that an annotation names as it is declared, without arguments.
    const names = depth > 0 ? typeParameters(tokens, at + 1).names : [];
    for (const [index, name] of names.entries()) {
      const argument = reference.typeArguments[index];
      inner.set(name, argument ? read(argument) : read(this.defaultOf(name), inner));
    }
    return read(aliasReader(tokens, at).type(), inner);
  }

  private defaultOf(parameter: number): TypeNode {
    const { tokens } = this;
    const next = parameter + 1;
    const equals = tokens.is(next, "extends") ? new TypeReader(tokens, next + 1).skip() : next;
    return tokens.is(equals, "=") ? new TypeReader(tokens, equals + 1).type() : { kind: "other" };
  }

  private supertypesOf({ at }: Local): TypeNode[] {
    const { tokens } = this;
    const types: TypeNode[] = [];
    const start = tokens.is(at + 1, "<") ? afterAngles(tokens, at + 1) : at + 1;
    const reader = new TypeReader(tokens, start);
    while (tokens.is(reader.at, "extends") || tokens.is(reader.at, ",")) {
      reader.at++;
      types.push(reader.type());
    }
    return types;
  }
}

function membersOfGlobal(reference: Reference, read: (type: TypeNode) => Members): Members {
  const name = reference.path.join(".");
  const [argument] = reference.typeArguments;
  if (argument && name === "NonNullable") return read(argument).filter((each) => !isNullish(each));
  if (argument && name === "Readonly") {
    return read(argument).map((each) => (each === "Function" ? "Object" : each));
  }
  return [globalTypes.get(name) ?? "Object"];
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
  return isNullish(primitive) ? "never" : primitive;
}
