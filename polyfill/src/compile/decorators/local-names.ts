/** The names that a file declares itself, and which of them a type's name leads to. */
import type { Tokens } from "../../syntax/tokens.ts";
import { classBody } from "./decorated.ts";
import { afterAngles, type Reference, TypeReader, typeParameters } from "./type-reader.ts";

/** Its numbers are indices of tokens. */
export interface Local {
  /** The keyword that declares it, or "parameter". */
  kind: string;
  /** Its name. */
  at: number;
  /** The `{` that it is directly in, or -1. For `B` in `namespace A.B`, it is the dot. */
  block: number;
  /** Where the name can be used. */
  from: number;
  to: number;
}

/** What follows the name after each keyword. Of several that share a name, the first here counts. */
const declarations = {
  class: /^(?:[{<]|extends|implements)$/,
  enum: /^\{$/,
  type: /^[=<]$/,
  interface: /^(?:[{<]|extends)$/,
  namespace: /^[{.]$/,
  module: /^[{.]$/,
  import: /^=$/,
  const: /^[=:]$/,
};

/** The name of a class expression means nothing around it. */
const beforeOperand = /^(?:[=(,[?:|&]|=>|\?\?=|\|\|=|&&=|return|extends|new|yield|await)$/;

const isNamespace = ({ kind }: Local): boolean => kind === "namespace" || kind === "module";

/** Reads what follows the `=` of the alias whose name is at `name`. */
export function aliasReader(tokens: Tokens, name: number): TypeReader {
  const equals = tokens.is(name + 1, "<") ? afterAngles(tokens, name + 1) : name + 1;
  return new TypeReader(tokens, tokens.is(equals, "=") ? equals + 1 : equals);
}

export class LocalNames {
  private readonly tokens: Tokens;
  private readonly byName = new Map<string, Local[]>();

  constructor(tokens: Tokens) {
    this.tokens = tokens;
    for (const [kind, follows] of Object.entries(declarations)) {
      for (const at of tokens.find(kind).map((keyword) => keyword + 1)) {
        const isImportedType = kind === "type" && tokens.is(at - 2, "import");
        const isSplit = tokens.startsLine(at) && !/^(?:class|enum|const)$/.test(kind);
        if (tokens.isName(at) && follows.test(tokens.at(at + 1)) && !isImportedType && !isSplit) {
          this.addDeclaration(kind, at);
        }
      }
    }
    for (const open of tokens.find("<")) this.addParametersOfFunction(open);
  }

  private add(local: Local): void {
    const name = this.tokens.at(local.at);
    if (!this.byName.get(name)?.push(local)) this.byName.set(name, [local]);
  }

  private addParameters(names: number[], from: number, to: number): void {
    for (const at of names) this.add({ kind: "parameter", at, block: from, from, to });
  }

  /** The braces of the class, interface or namespace whose name is at `name`. */
  private bodyOf(name: number): Pick<Local, "from" | "to"> {
    const from = classBody(this.tokens, name);
    return { from, to: this.tokens.after(from) };
  }

  private addDeclaration(kind: string, name: number): void {
    const { tokens } = this;
    const parent = tokens.parents[name] as number;
    const block = tokens.is(parent - 2, "declare", "global") ? -1 : parent;
    const to = block < 0 ? tokens.texts.length : tokens.after(block);
    const isExpression = kind === "class" && beforeOperand.test(tokens.at(name - 2));
    if (!isExpression) this.add({ kind, at: name, block, from: block, to });
    for (let dot = name + 1; tokens.is(dot, "."); dot += 2) {
      this.add({ kind, at: dot + 1, block: dot, ...this.bodyOf(name) });
    }
    if (!tokens.is(name + 1, "<")) return;
    const end = kind === "type" ? aliasReader(tokens, name).skip() : this.bodyOf(name).to;
    this.addParameters(typeParameters(tokens, name + 1).names, name + 1, end);
  }

  /** They count in the body alone: TypeScript does not see them in a decorated method's own types. */
  private addParametersOfFunction(open: number): void {
    const { tokens } = this;
    const { names, end } = typeParameters(tokens, open);
    if (!tokens.is(end, ">", "(")) return;
    let body = tokens.after(end + 1);
    if (tokens.is(body, ":")) body = new TypeReader(tokens, body + 1).skip();
    if (tokens.is(body, "=>")) body++;
    if (tokens.is(body, "{")) this.addParameters(names, body, tokens.after(body));
  }

  /** `local` as it is seen from `use`. What a namespace exports, all its blocks can name. */
  private seenFrom(use: number, local: Local): Local | undefined {
    const { tokens } = this;
    const holdsUse = ({ from, to }: Pick<Local, "from" | "to">) => from <= use && use < to;
    if (holdsUse(local)) return local;
    const isExported = tokens.at(local.at - 2) === "export" || tokens.at(local.at - 3) === "export";
    if (!isExported) return undefined;
    const name = local.block - 1;
    const owner = this.byName.get(tokens.at(name))?.find(({ at }) => at === name);
    const blocks = owner ? this.sharingName(owner).filter(isNamespace) : [];
    const body = blocks.map(({ at }) => this.bodyOf(at)).find(holdsUse);
    return body && { ...local, ...body };
  }

  /** All that is declared under the same name in the same block, `local` included. */
  sharingName({ at, block }: Local): Local[] {
    return this.byName.get(this.tokens.at(at))?.filter((each) => each.block === block) ?? [];
  }

  /** The declarations that a name leads to, and what is left of the name after an enum. */
  find(reference: Reference, isValue = false, followed: Local[] = []): [Local[], string?] {
    const { at, path } = reference;
    const [first = "", ...rest] = path;
    const counts = ({ kind }: Local): boolean =>
      isValue ? !/^(?:type|interface|parameter)$/.test(kind) : kind !== "const";
    const named = (name: string): Local[] => this.byName.get(name)?.filter(counts) ?? [];
    const visible = named(first)
      .map((each) => this.seenFrom(at, each))
      .filter((each) => each !== undefined);
    const innermost = Math.max(...visible.map(({ from }) => from));
    let found = visible.filter(({ from }) => from === innermost);
    if (found[0]?.kind === "import") {
      const target = aliasReader(this.tokens, found[0].at).type();
      if (target.kind !== "reference" || followed.includes(found[0])) return [[]];
      const whole = { ...target, path: [...target.path, ...rest] };
      return this.find(whole, isValue, [...followed, found[0]]);
    }
    for (const name of rest) {
      if (found[0]?.kind === "enum") return [found, name];
      const blocks = found.map((namespace) => namespace.at + 1);
      found = named(name).filter(({ block }) => blocks.includes(block));
    }
    return [found];
  }
}
