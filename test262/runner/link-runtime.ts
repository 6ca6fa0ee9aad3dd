// Gives a compiler's output the runtime that it imports. The runtime is evaluated in the realm of
// the test, as it would be in an application, so that elements belong to that realm.
import { type ImportDeclaration, parse, type Token, tokenizer, tokTypes } from "acorn";
import { buildSync, type Format } from "esbuild";
import type { Files } from "./files.ts";
import { test262Folder } from "./suite.ts";

const entries = ["native-jsx", "native-jsx/jsx-runtime", "native-jsx/jsx-dev-runtime"];
const ecmaVersion = "latest";

const bundles = new Map<string, string>();

function bundle(entry: string, format: Format): string {
  const key = `${format} ${entry}`;
  const code =
    bundles.get(key) ??
    buildSync({
      entryPoints: [entry],
      absWorkingDir: test262Folder,
      bundle: true,
      format,
      write: false,
    })
      .outputFiles.map((file) => file.text)
      .join("");
  bundles.set(key, code);
  return code;
}

/** The files in which in-engine/v8.ts looks for the packages that a module imports. */
export function runtimeModules(): Files {
  return Object.fromEntries(entries.map((entry) => [`${entry}.js`, bundle(entry, "esm")]));
}

/** The output of a negative test may have no tree, and its tokens may end early. */
function tokensOf(code: string): Token[] {
  const tokens: Token[] = [];
  try {
    for (const token of tokenizer(code, { ecmaVersion })) tokens.push(token);
  } catch {}
  return tokens;
}

/** A compiler may have miswritten it. Then it stays in the script, and fails that test alone. */
function parseImport(text: string): ImportDeclaration | undefined {
  try {
    const [node] = parse(text, { ecmaVersion, sourceType: "module" }).body;
    return node?.type === "ImportDeclaration" ? node : undefined;
  } catch {
    return undefined;
  }
}

/** The names of an import declaration as constants. */
function constantsOf({ specifiers }: ImportDeclaration, entry: string): string[] {
  return specifiers.map((specifier) => {
    let member = specifier.type === "ImportDefaultSpecifier" ? ".default" : "";
    if (specifier.type === "ImportSpecifier") {
      const { imported } = specifier;
      member = imported.type === "Identifier" ? `.${imported.name}` : `[${imported.raw}]`;
    }
    return `const ${specifier.local.name} = require("${entry}")${member};`;
  });
}

/** The scripts to run for `code`. A script cannot import, so an earlier one binds those names. */
export function linkScript(code: string): string[] {
  if (!code.includes("native-jsx")) return [code];
  const tokens = tokensOf(code);
  const modules = new Set<string>();
  const constants: string[] = [];
  let script = "";
  let copied = 0;
  let importStart: number | undefined;
  for (const [index, token] of tokens.entries()) {
    if (token.type === tokTypes._import) importStart = token.start;
    const entry = token.type === tokTypes.string ? code.slice(token.start + 1, token.end - 1) : "";
    if (!entries.includes(entry)) continue;
    modules.add(`"${entry}": ((module) => {${bundle(entry, "cjs")}; return module.exports})({})`);
    const declaration =
      importStart !== undefined && parseImport(code.slice(importStart, token.end));
    if (!declaration) continue;
    constants.push(...constantsOf(declaration, entry));
    script += code.slice(copied, importStart);
    importStart = undefined;
    // A semicolon left in its place would end the directives.
    const next = tokens[index + 1];
    copied = next?.type === tokTypes.semi ? next.end : token.end;
  }
  const require = `const require = ((modules) => (name) => modules[name])({${[...modules]}});`;
  return [[require, ...constants].join("\n"), script + code.slice(copied)];
}
