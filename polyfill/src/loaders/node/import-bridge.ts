/**
 * In a package without "type": "module", code is written for `require`, which hands over any name.
 * `import` refuses the names that Node cannot see in CommonJS, and those of types. A bridge is a
 * module between importer and target that has them. It only adds names, so a rough reading of
 * both files is enough.
 */
import type { ResolveFnOutput } from "node:module";
import {
  fileURLToPath,
  fs,
  isDependency,
  isPlainJavaScript,
  isTypeScript,
  memoized,
} from "../../project/files.ts";
import { findLocal } from "./fallback.ts";
import { dataUrl, exportAs, quote } from "./stand-ins.ts";

const comment = /\/\*[\s\S]*?\*\/|\/\/.*/g;
const declaration =
  /\b(?:import|export)\s*([\w$]+)?[\s,]*(?:\{([^{}]*)\}|\*\s*as\s+([\w$]+))?\s*from\s*["'](.*?)["']/g;
const exportStatement =
  /(?:^|[;})]|@[\w.]+ )[ \t]*export\s*(?:[{*]|(?:default|const|let|var|function|async|class|abstract|enum|namespace|interface|type|declare)\b)/m;

const read = (path: string): string => (fs.existsSync(path) ? fs.readFileSync(path, "utf8") : "");
const allOf = (text: string, pattern: RegExp): string[] =>
  Array.from(text.matchAll(pattern), ([, first = ""]) => first);
const listed = (list: string): string[] => allOf(list.replace(comment, ""), /(?:^|,)\s*([\w$]+)/g);
const word = (name: string): string => `(?<![\\w$.])${name.replaceAll("$", "\\$")}(?![\\w$])`;

/** What is read from a variable, by a dot or by destructuring. */
function membersOf(variable: string, code: string): string[] {
  const dotted = allOf(code, new RegExp(`${word(variable)}\\s*\\??\\.([\\w$]+)`, "g"));
  const patterns = allOf(code, new RegExp(`\\{([^{}]*)\\}\\s*=\\s*${word(variable)}`, "g"));
  return [...dotted, ...patterns.flatMap(listed)];
}

interface Wanted {
  names: string[];
  defaultVariable?: string;
}

function wantedBySpecifier(code: string): Map<string, Wanted> {
  const all = new Map<string, Wanted>();
  for (const [, variable, list = "", namespace, specifier = ""] of code.matchAll(declaration)) {
    const wanted = all.get(specifier) ?? { names: [] };
    wanted.names.push(...listed(list), ...(namespace ? membersOf(namespace, code) : []));
    if (variable) wanted.defaultVariable = variable;
    all.set(specifier, wanted);
  }
  return all;
}

interface Target {
  isCommonJS: boolean;
  types: string[];
  values: string[];
  stars: string[];
}

const targetAt = memoized((path): Target => {
  const text = read(path);
  const typed = isTypeScript(path) ? text : "";
  return {
    isCommonJS: !exportStatement.test(text) && !/\.m[jt]s$/.test(path),
    types: [
      ...allOf(typed, /\b(?:interface|type)\s+([\w$]+)/g),
      ...allOf(typed, /\bexport\s+type\s*\{([^{}]*)\}/g).flatMap((list) => list.split(/[^\w$]+/)),
    ],
    values: allOf(typed, /\b(?:const|let|var|function|class|enum|namespace)[\s*]+([\w$]+)/g),
    stars: allOf(typed, /\bexport\s+(?:type\s*)?\*\s*from\s*["'](.*?)["']/g),
  };
});

/** The names that a file, with those that it re-exports, declares as types alone. */
const typesAt = memoized((path): Set<string> => {
  const files = new Set([path]);
  for (const file of files) {
    for (const star of targetAt(file).stars) files.add(findLocal(star, file) ?? file);
  }
  const targets = [...files].map(targetAt);
  const values = new Set(targets.flatMap((target) => target.values));
  return new Set(targets.flatMap(({ types }) => types).filter((name) => !values.has(name)));
});

// A relative specifier without an extension, or a variable of CommonJS that the loader provides.
const couldNotRunInNode =
  /\bfrom "\.[^"]*(?<!\.(?:[cm]?[jt]sx?|json))"|\$Module\b|var __dirname = /;

/**
 * Node's default is `module.exports`, and that of `require`'s world is `exports.default`. A file
 * gets the latter only if it cannot have meant the former.
 */
function defaultOfCommonJS(variable: string | undefined, importer: string, code: string): string {
  if (!variable) return "all";
  const body = code.replace(declaration, "");
  const members = membersOf(variable, body);
  if (members.includes("default")) return "all";
  const name = word(variable);
  const isCalled =
    new RegExp(`${name}\\s*[(\`]|(?:new|extends) ${name}(?!\\.)`).test(body) ||
    new RegExp(`<${name}[\\s/>]`).test(read(importer));
  let isMeant = `${quote(members)}.some((name) => !(name in all) && name in Object(all.default))`;
  if (isCalled) isMeant = 'typeof all !== "function"';
  else if (members.length === 0) isMeant = String(couldNotRunInNode.test(code));
  if (isMeant === "false") return "all";
  return `all?.__esModule && "default" in all && ${isMeant} ? all.default : all`;
}

const wantedByImporter = new Map<string, Map<string, Wanted>>();

/** The URL of a bridge, if the import needs one. */
export function bridgeImport(
  specifier: string,
  importerUrl: string,
  importerCode: string | Buffer,
  { url, format }: ResolveFnOutput,
): string | undefined {
  const target = fileURLToPath(url);
  const importer = fileURLToPath(importerUrl);
  const isPlain = isPlainJavaScript(target);
  if (isPlain ? format === "module" : !/\.[cm]?[jt]sx?$/.test(target)) return undefined;
  // A program that Node runs alone is spared the reading of all its files.
  if (isPlain && isPlainJavaScript(importer) && !isDependency(target)) return undefined;

  const imports = wantedByImporter.get(importerUrl) ?? wantedBySpecifier(String(importerCode));
  wantedByImporter.set(importerUrl, imports);
  const wanted = imports.get(specifier);
  // Declarations are resolved before the module runs. `import.meta.resolve` gets the real URL.
  imports.delete(specifier);
  if (!wanted) return undefined;

  const { isCommonJS } = targetAt(target);
  const { names, defaultVariable } = wanted;
  const missing = [...new Set(names)].filter(
    (name) => name !== "default" && (isCommonJS || typesAt(target).has(name)),
  );
  const theDefault = isCommonJS
    ? defaultOfCommonJS(defaultVariable, importer, String(importerCode))
    : "all";
  if (!missing.length && theDefault === "all") return undefined;
  const lines = [`import * as target from ${quote(url)}; export * from ${quote(url)};`];
  if (isCommonJS) lines.push(`const all = target.default; export default ${theDefault};`);
  else if (defaultVariable || names.includes("default")) {
    lines.push(`export { default } from ${quote(url)};`);
  }
  const from = isCommonJS ? "all?." : "target";
  lines.push(...missing.map((name, index) => exportAs(name, `${from}[${quote(name)}]`, index)));
  return dataUrl(lines.join("\n"));
}
