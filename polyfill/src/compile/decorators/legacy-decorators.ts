/** `experimentalDecorators`. Oxc lowers them; this adds the metadata, the helpers and what it leaves out. */
import type { Tokens } from "../../syntax/tokens.ts";
import { isTypeScript } from "../../text/file-kinds.ts";
import { type Edit, insertion } from "../../text/splicer.ts";
import { prepend } from "../commonjs.ts";
import { runThroughOxc } from "../typescript.ts";
import { tokensOf, type Unit, withEdits, withFacts } from "../unit.ts";
import { type Decorated, findDecorated } from "./decorated.ts";
import { MetadataWriter } from "./metadata.ts";

// The metadata is written as one more decorator: a list, which runs before the others. The file may
// have an `Array` or a `String` of its own.
const helpers = `var babelHelpers = ((Array, Number, Object, String) => ({
  decorate(all, target, key, given) {
    const decorators = [...all.filter((each) => !Array.isArray(each)), ...all.filter(Array.isArray).flat()];
    const isClass = arguments.length === 2;
    let result = isClass ? target : given === null ? Object.getOwnPropertyDescriptor(target, key) : given;
    if (typeof Reflect.decorate === "function") result = Reflect.decorate(decorators, target, key, isClass ? given : result);
    else for (const decorator of decorators.filter(Boolean).reverse()) result = (isClass ? decorator(result) : decorator(target, key, result)) || result;
    if (!isClass && result) Object.defineProperty(target, key, result);
    return result;
  },
  decorateParam: (index, decorator) => Array.isArray(decorator) ? decorator : (target, key) => { decorator(target, key, index); },
  metadata: (entries) => Object.entries(entries).map(([key, value]) => Reflect.metadata?.("design:" + key, value)),
  common: (first, ...others) => others.every((other) => other === first) ? first : Object,
  classOr(read, otherwise) {
    try { Reflect.construct(Object, [], read()); } catch { return otherwise; }
    return read();
  },
  typeOf(read) {
    let value;
    try { value = read(); } catch {}
    if (typeof value === "function") return value;
    const isReverse = ([key, name]) => typeof name === "string" && String(value[name]) === key && typeof value[name] === "number";
    const members = typeof value === "object" ? Object.entries(value ?? {}).filter((entry) => !isReverse(entry)).map((entry) => entry[1]) : [value];
    const areAll = (type) => members.length > 0 && members.every((member) => typeof member === type);
    return areAll("string") ? String : areAll("number") ? Number : Object;
  },
}))(...[[], 0, {}, ""].map((value) => value.constructor));`;

/** Oxc drops an abstract field with its decorators, but runs those of a declared one. */
function declareAbstractField(tokens: Tokens, { kind, modifiers }: Decorated): Edit[] {
  const at = (word: string) => modifiers.find((index) => tokens.is(index, word));
  const [abstract, override] = [at("abstract"), at("override")];
  if (kind !== "field" || abstract === undefined || at("declare") !== undefined) return [];
  const edits = [tokens.replace(abstract, abstract, "declare")];
  return override === undefined ? edits : [...edits, tokens.replace(override, override, "")];
}

/** Writes into the TypeScript what only its types can tell. */
export function annotateDecorators(unit: Unit): Unit {
  const { language } = unit.settings;
  if (!language.experimentalDecorators || !unit.facts.hasDecorators || !unit.facts.hasTypes) {
    return unit;
  }
  const tokens = tokensOf(unit);
  const decorated = findDecorated(tokens);
  const edits = decorated.flatMap((each) => declareAbstractField(tokens, each));
  if (!language.emitDecoratorMetadata) return withEdits(unit, edits);

  const writer = new MetadataWriter(tokens, language);
  for (const each of decorated) {
    const entries = writer.entriesOf(each);
    const decorator = `@babelHelpers.metadata({ ${entries} }) `;
    if (entries) edits.push(insertion(tokens.start(each.decorator), decorator));
  }
  const annotated = withEdits(unit, [...writer.imports, ...edits]);
  return withFacts(annotated, { checkedImports: [...writer.checkedImports] });
}

export function lowerLegacyDecorators(unit: Unit): Unit {
  const { language, filename } = unit.settings;
  if (!language.experimentalDecorators || !unit.facts.hasDecorators) return unit;
  // In TypeScript, Oxc has lowered them as it removed the types.
  const lowered = isTypeScript(filename) ? unit : runThroughOxc(unit);
  return withFacts(withEdits(lowered, [prepend(lowered.code, helpers)]), { hasDecorators: false });
}
