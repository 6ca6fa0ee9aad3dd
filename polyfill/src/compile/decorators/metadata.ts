/** `emitDecoratorMetadata`: the value that TypeScript gives each type, as far as one file decides it. */
import {
  type Binding,
  type Declaration,
  readDeclarations,
} from "../../syntax/imports-and-exports.ts";
import type { Tokens } from "../../syntax/tokens.ts";
import { type Edit, insertion } from "../../text/splicer.ts";
import type { LanguageOptions } from "../language-options.ts";
import { isNullish } from "./constants.ts";
import { afterDecorators, type Decorated, modifiersAt } from "./decorated.ts";
import { LocalTypes, valueOfKeyword } from "./local-types.ts";
import { afterLessThan, type Reference, type TypeNode, TypeReader } from "./type-reader.ts";

interface Parameter {
  type: TypeNode | undefined;
  isRest: boolean;
}

/** Global types whose value is not the global of the same name. */
const globalValues = new Map([
  ["ReadonlyArray", "Array"],
  ["Symbol", "Object"],
  ["BigInt", "Object"],
]);

/** Read late and with care, since the name may be an interface, or in a cycle of imports not yet set. */
const atRunTime = (path: string[]): string => `babelHelpers.typeOf(() => ${path.join(".")})`;
const isKnown = (value: string): boolean => !value.startsWith("babelHelpers");

export class MetadataWriter {
  /** The imports that the metadata needs. */
  readonly imports: Edit[] = [];
  readonly checkedImports = new Map<string, boolean>();
  private readonly tokens: Tokens;
  private readonly language: LanguageOptions;
  private readonly locals: LocalTypes;
  private readonly imported = new Map<string, [Binding, Declaration]>();
  private readonly namespaces = new Map<Declaration, string>();

  constructor(tokens: Tokens, language: LanguageOptions) {
    this.tokens = tokens;
    this.language = language;
    this.locals = new LocalTypes(tokens, language.strictNullChecks);
    for (const declaration of readDeclarations(tokens)) {
      if (declaration.keyword !== "import") continue;
      for (const binding of declaration.bindings)
        this.imported.set(binding.alias, [binding, declaration]);
    }
  }

  /** The properties of an object that has each key without its `design:`. */
  entriesOf({ kind, parameters: open, colon, modifiers }: Decorated): string {
    const { tokens } = this;
    const type = colon === undefined ? undefined : this.annotation(colon);
    if (kind === "field") return `type: ${this.valueOf(type)}`;
    const parameters = open === undefined ? [] : this.parametersAt(open);
    const paramtypes = `paramtypes: [${parameters.map((each) => this.valueOfParameter(each)).join(", ")}]`;
    if (kind === "class") return open === undefined ? "" : paramtypes;
    if (kind === "accessor")
      return `type: ${this.valueOf(parameters[0]?.type ?? type)}, ${paramtypes}`;
    const has = (word: string): boolean => modifiers.some((at) => tokens.is(at, word));
    const inferred = has("async") && !has("*") ? "Promise" : "void 0";
    return `type: Function, ${paramtypes}, returntype: ${type ? this.valueOf(type) : inferred}`;
  }

  private annotation(colon: number): TypeNode | undefined {
    return this.tokens.is(colon, ":") ? new TypeReader(this.tokens, colon + 1).type() : undefined;
  }

  private parametersAt(open: number): Parameter[] {
    const { tokens } = this;
    const end = tokens.after(open) - 1;
    const parameters: Parameter[] = [];
    for (let at = open + 1; at < end; at++) {
      at = afterDecorators(tokens, at);
      at += modifiersAt(tokens, at).length;
      const isRest = tokens.is(at, "...");
      const name = isRest ? at + 1 : at;
      at = tokens.after(name);
      if (tokens.is(at, "?")) at++;
      if (!tokens.is(name, "this")) parameters.push({ type: this.annotation(at), isRest });
      if (tokens.is(at, ":")) at = new TypeReader(tokens, at + 1).skip();
      // In a default value, the comma of `new Map<K, V>()` parts no parameters.
      while (at < end && !tokens.is(at, ",")) {
        at = tokens.is(at, "<") ? afterLessThan(tokens, at) : tokens.after(at);
      }
    }
    return parameters;
  }

  private valueOfParameter({ type, isRest }: Parameter): string {
    if (!isRest) return this.valueOf(type);
    if (type?.kind === "array") return this.valueOf(type.element);
    const isGeneric = type?.kind === "reference" && type.typeArguments.length === 1;
    return this.valueOf(isGeneric ? type.typeArguments[0] : undefined);
  }

  /** TypeScript goes by the syntax of an annotation, and asks its checker only about a name. */
  private valueOf(type: TypeNode | undefined): string {
    switch (type?.kind) {
      case "keyword":
        return valueOfKeyword(type.name);
      case "array":
        return "Array";
      case "function":
      case "constructor":
        return "Function";
      case "union":
      case "intersection":
      case "conditional":
        return this.commonValue(type.members, type.kind === "intersection");
      case "reference":
        return this.valueOfReference(type);
      default:
        return "Object";
    }
  }

  private commonValue(members: TypeNode[], isIntersection: boolean): string {
    const values = new Set<string>();
    for (const member of members) {
      const name = member.kind === "keyword" ? member.name : "";
      if (name === "never" && isIntersection) return "void 0";
      if (name === (isIntersection ? "unknown" : "never")) continue;
      if (!isNullish(name) || this.language.strictNullChecks) values.add(this.valueOf(member));
      if (values.has("Object") || [...values].filter(isKnown).length > 1) return "Object";
    }
    const [first = "void 0"] = values;
    return values.size > 1 ? `babelHelpers.common(${[...values].join(", ")})` : first;
  }

  private valueOfReference(reference: Reference): string {
    const { path } = reference;
    const [name = "", ...rest] = path;
    const local = this.locals.valueOf(reference);
    if (local === "at run time") return atRunTime(path);
    if (local && this.locals.isAlsoConstant(reference)) {
      return `babelHelpers.classOr(() => ${path.join(".")}, ${local})`;
    }
    if (local) return local;
    const [binding, declaration] = this.imported.get(name) ?? [];
    if (!binding || !declaration) return globalValues.get(path.join(".")) ?? atRunTime(path);
    if (binding.isType || !this.canImport(declaration)) return "Object";
    if (declaration.usesRequire) return atRunTime(path);
    const namespace = this.namespaceOf(declaration);
    if (binding.name === "*") return atRunTime([namespace, ...rest]);
    const isName = /^[\w$]+$/.test(binding.name);
    const member = isName ? `.${binding.name}` : `[${JSON.stringify(binding.name)}]`;
    return atRunTime([namespace + member, ...rest]);
  }

  private canImport({ specifier = "" }: Declaration): boolean {
    const exists =
      this.checkedImports.get(specifier) ?? this.language.canImport?.(specifier) ?? true;
    this.checkedImports.set(specifier, exists);
    return exists;
  }

  /** A module refuses to import an interface by its name, but its namespace merely lacks it. */
  private namespaceOf(declaration: Declaration): string {
    const { tokens, namespaces } = this;
    const known = namespaces.get(declaration);
    if (known) return known;
    const name = `$types${namespaces.size}`;
    namespaces.set(declaration, name);
    const statement = `import * as ${name} from ${JSON.stringify(declaration.specifier)}; `;
    this.imports.push(insertion(tokens.start(declaration.first), statement));
    return name;
  }
}
