/** What Oxc's output for `experimentalDecorators` needs to run. */
import { type Edit, edit, editMatches, type Mapped, prepend } from "./edit.ts";

const helpers = `var babelHelpers = {
  decorate(decorators, target, key, given) {
    const isClass = arguments.length === 2;
    let result = isClass ? target : given === null ? Object.getOwnPropertyDescriptor(target, key) : given;
    if (typeof Reflect.decorate === "function") result = Reflect.decorate(decorators, target, key, isClass ? given : result);
    else for (const decorator of decorators.filter(Boolean).reverse()) result = (isClass ? decorator(result) : decorator(target, key, result)) || result;
    if (!isClass && result) Object.defineProperty(target, key, result);
    return result;
  },
  decorateParam: (index, decorator) => (target, key) => { decorator(target, key, index); },
  decorateMetadata: (key, value) => Reflect.metadata?.(key, value),
  typeOf(read) {
    let value;
    try { value = read(); } catch {}
    if (typeof value === "function") return value;
    const members = Object.values(value ?? {});
    if (!members.length || members.some((member) => typeof member === "object")) return Object;
    return members.every((member) => typeof member === "string") ? String : Number;
  },
};`;

const typeReference = /(?:typeof [\w$.]+ === "undefined"(?: \|\| )?)+ \? Object : ([\w$.]+)/g;
const namedImport = /^import (?:([\w$]+), )?\{ (.*) \} from (".*");$/gm;

/**
 * Metadata names types that may be interfaces, and a module refuses to import those. So what only
 * the metadata uses is read from the module's namespace. Gives each such name's new form too.
 */
function importTypesByNamespace(code: string, withoutMetadata: string) {
  const isValue = new Set(
    [...withoutMetadata.matchAll(namedImport)].flatMap(([, , list = ""]) => list.split(", ")),
  );
  const renamed = new Map<string, string>();
  const edits = editMatches(
    code,
    namedImport,
    ({ 0: whole, 1: first, 2: list = "", 3: from, index }) => {
      const items = list.split(", ");
      const types = items.filter((item) => !isValue.has(item));
      if (types.length === 0) return whole;
      for (const [name = "", local = name] of types.map((item) => item.split(" as "))) {
        renamed.set(local, `$types${index}.${name}`);
      }
      const values = `{ ${items.filter((item) => isValue.has(item)).join(", ")} }`;
      return `import ${first ? `${first}, ` : ""}${values} from ${from}; import * as $types${index} from ${from};`;
    },
  );
  return { edits, renamed };
}

/** Read lazily, since in a cycle of imports a class may not exist yet. */
function metadataEdits(code: string, withoutMetadata: string): Edit[] {
  const { edits, renamed } = importTypesByNamespace(code, withoutMetadata);
  const references = editMatches(code, typeReference, ([, path = ""]) => {
    const value = path.replace(/^[^.]+/, (name) => renamed.get(name) ?? name);
    return `babelHelpers.typeOf(() => ${value})`;
  });
  const isMetadata = ({ start }: Edit): boolean =>
    /babelHelpers\.decorateMetadata\("design:\w+", [^;()]*$/.test(
      code.slice(code.lastIndexOf("babelHelpers.", start), start),
    );
  return [...edits, ...references.filter(isMetadata)];
}

export function completeLegacyDecorators(input: Mapped, withoutMetadata: () => string): Mapped {
  const { code } = input;
  if (!code.includes("babelHelpers.decorate(")) return input;
  const hasMetadata = code.includes("babelHelpers.decorateMetadata(");
  const edits = hasMetadata ? metadataEdits(code, withoutMetadata()) : [];
  return edit(input, [prepend(code, helpers), ...edits]);
}
