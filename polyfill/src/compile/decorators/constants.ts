/** The types of the values that a file spells out: enums, and constants that are literals. */
import type { Tokens } from "../../syntax/tokens.ts";
import type { Local, LocalNames } from "./local-names.ts";
import { literalType, type TypeNode, TypeReader } from "./type-reader.ts";

/** A type as the members of a union: keywords, or "Array", "Function" or "Object". */
export type Members = string[];

export const isNullish = (name: string): boolean => name === "null" || name === "undefined";

export class Constants {
  private readonly tokens: Tokens;
  private readonly names: LocalNames;

  constructor(tokens: Tokens, names: LocalNames) {
    this.tokens = tokens;
    this.names = names;
  }

  /** A member is "Object" if its value names anything but earlier members. */
  enumMembers(declarations: Local[], only?: string): Members {
    const { tokens } = this;
    const kinds = new Map<string, string>();
    for (const { at: name } of declarations.filter(({ kind }) => kind === "enum")) {
      const operandAt = (at: number): string | undefined =>
        tokens.isName(at) && !tokens.is(at, tokens.at(name), ".")
          ? (kinds.get(tokens.at(at)) ?? "Object")
          : literalType(tokens, at);
      const members = tokens.items(name + 1);
      for (const [index, member] of members.entries()) {
        const end = members[index + 1] ?? tokens.after(name + 1);
        const operands = new Set<string | undefined>();
        for (let at = member + 2; at < end; at++) operands.add(operandAt(at));
        const kind = ["Object", "string"].find((each) => operands.has(each));
        kinds.set(tokens.valueAt(member), kind ?? "number");
      }
    }
    if (only !== undefined) return [kinds.get(only) ?? "Object"];
    return kinds.size > 0 ? [...kinds.values()] : ["number"];
  }

  /** `typeof x` */
  typeOf(query: TypeNode): Members {
    const start = this.literalOf(query) ?? -1;
    return [literalType(this.tokens, start) ?? (this.tokens.is(start, "[") ? "Array" : "Object")];
  }

  /** `keyof typeof x` */
  keysOf(query: TypeNode): Members {
    const { tokens } = this;
    const open = this.literalOf(query) ?? -1;
    if (!tokens.is(open, "{")) return ["Object"];
    const typeOfKey = (at: number) => (tokens.isName(at) ? "string" : literalType(tokens, at));
    return tokens.items(open).map((at) => typeOfKey(at) ?? "Object");
  }

  /** `(typeof x)[number]` and `(typeof x)[keyof typeof x]` */
  valuesOf(query: TypeNode, index: TypeNode): Members {
    const { tokens } = this;
    const open = this.literalOf(query) ?? -1;
    const isAnyNumber = index.kind === "keyword" && index.name === "number" && !index.isLiteral;
    if (isAnyNumber && tokens.is(open, "[")) {
      return tokens.items(open).flatMap((at) => this.itemAt(at));
    }
    const isAnyKey = index.kind === "keyof" && this.literalOf(index.of) === open;
    if (!isAnyKey || !tokens.is(open, "{")) return ["Object"];
    if (tokens.is(open - 2, "enum")) return this.enumMembers(this.declarationsOf(query));
    return tokens
      .items(open)
      .flatMap((key) => (tokens.is(key + 1, ":") ? this.itemAt(key + 2) : "Object"));
  }

  private declarationsOf(query: TypeNode): Local[] {
    if (query.kind !== "typeof" || query.of.kind !== "reference") return [];
    const [found, member] = this.names.find(query.of, true);
    return member === undefined ? found : [];
  }

  /** For `typeof x`, the braces of an enum, or a constant's value if that is one token or bracket. */
  private literalOf(query: TypeNode): number | undefined {
    const { tokens } = this;
    const [local] = this.declarationsOf(query);
    if (local?.kind === "enum") return local.at + 1;
    if (local?.kind !== "const" || !tokens.is(local.at + 1, "=")) return undefined;
    const start = local.at + 2;
    const next = tokens.after(start) + (tokens.is(tokens.after(start), "as", "const") ? 2 : 0);
    const startsStatement =
      tokens.startsLine(next) && (tokens.isName(next) || tokens.is(next, "@"));
    const ends = startsStatement || [";", ",", "}", "satisfies", ""].includes(tokens.at(next));
    return ends ? start : undefined;
  }

  /** An item of an array or object is known if it is a literal, or a member of an enum. */
  private itemAt(at: number): Members {
    const reader = new TypeReader(this.tokens, at);
    const type = reader.type();
    if (![",", "]", "}"].includes(this.tokens.at(reader.at))) return ["Object"];
    const [found, member] = type.kind === "reference" ? this.names.find(type, true) : [[]];
    if (member !== undefined) return this.enumMembers(found, member);
    const isValue = type.kind === "keyword" && (type.isLiteral || isNullish(type.name));
    return [isValue ? type.name : "Object"];
  }
}
