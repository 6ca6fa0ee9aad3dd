/** Has the project's TypeScript write `.d.ts` files from the text that `check` gives it. */
import { dirname, join } from "node:path";
import { readDeclarations } from "../syntax/imports-and-exports.ts";
import { scan } from "../syntax/scan.ts";
import type { Tokens } from "../syntax/tokens.ts";
import { type Edit, splice } from "../text/splicer.ts";
import { type Diagnostic, SetupError, typeScriptPath } from "./compiler.ts";
import { helpersFile, installedEntry, loadCompiler } from "./load-compiler.ts";
import { report } from "./messages.ts";
import { preserve } from "./native-files.ts";
import { TypedSources, versionOf } from "./typed-sources.ts";

export interface DeclarationJob {
  tsconfig: string;
  /** Absolute paths. */
  files: string[];
  /** What lies here is an earlier output, even if the configuration includes it. */
  outDir: string;
  /** An earlier result, which is given again if nothing has changed. */
  last: Declarations | undefined;
}

export interface Declarations {
  /** In the order of `files`. The specifiers are still those of the source. */
  results: { text: string; errors: Diagnostic[] }[];
  /** The lists of files, and the options. */
  settings: string;
  /** By path, the version of each file that TypeScript read, and of its folder. */
  versions: Map<string, string>;
}

const overrides = {
  declaration: true,
  noEmit: false,
  allowJs: true,
  declarationMap: false,
  isolatedDeclarations: false,
  noEmitOnError: false,
  outFile: undefined,
};

/** A configuration may well include none of the files, as when all of them are JavaScript. */
const noInputs: ReadonlySet<unknown> = new Set([18002, 18003]);

/** Shows TypeScript the name of our package, which it cannot tell from a path through a link. */
const prelude = '/// <reference types="native-jsx" />\n';

export const declarationTokens = (text: string, filename: string): Tokens =>
  scan(text, {
    filename,
    sourceType: "module",
    typescript: true,
    jsx: false,
    tolerant: true,
  }).readTokens();

const ourModules = ["native-jsx", "native-jsx/jsx-runtime", "native-jsx/jsx-dev-runtime"];

/** Writes `Element` for `Single.Element`. */
function publicNames(tokens: Tokens): Edit[] {
  const isOurs = (index: number): boolean =>
    tokens.isString(index) && ourModules.includes(tokens.valueAt(index));
  const namespaces = tokens
    .find("as")
    .filter((index) => tokens.is(index - 1, "*") && isOurs(index + 3))
    .map((index) => tokens.at(index + 1));
  return tokens.texts.flatMap((text, index) => {
    if (!tokens.is(index + 1, ".", "Single", ".", "Element")) return [];
    if (namespaces.includes(text)) return tokens.replace(index, index + 2, 'import("native-jsx")');
    const specifier = text === ")" ? tokens.opener(index) + 1 : -1;
    if (!isOurs(specifier)) return [];
    return [
      tokens.replace(specifier, specifier, '"native-jsx"'),
      tokens.replace(index + 1, index + 2, ""),
    ];
  });
}

/** Whether `jsx` is a name in the file, by an import or as a symbol of its own. */
const declaresJsx = (tokens: Tokens): boolean =>
  tokens.find("jsx").some((index) => tokens.is(index - 1, "const", "jsx", ":", "unique")) ||
  readDeclarations(tokens)
    .flatMap(({ keyword, bindings }) => (keyword === "import" ? bindings : []))
    .some(({ name, alias }) => alias === "jsx" && name !== "default" && name !== "*");

const hiddenTag = ["[", "jsx", "]", ":", "unknown", ";"];

/**
 * Takes out the member that the helper `untagged` adds, which TypeScript writes without importing
 * its key. Where the file has that name, the member is valid, and may be the author's own.
 */
function hiddenTags(tokens: Tokens): Edit[] {
  if (declaresJsx(tokens)) return [];
  return tokens.texts.flatMap((_, index) => {
    if (!tokens.is(index, ...hiddenTag)) return [];
    const isAlone = tokens.is(index - 2, "&", "{", ...hiddenTag, "}");
    const [before, last] = isAlone ? [index - 3, index + 6] : [index - 1, index + 5];
    return { start: tokens.end(before), end: tokens.end(last), text: "" };
  });
}

function withPublicNames(code: string, filename: string): string {
  const tokens = declarationTokens(code, filename);
  return splice({ code }, [...publicNames(tokens), ...hiddenTags(tokens)]).code;
}

/** Installing a package changes one of these, and may give an import its types. */
function packagesAbove(folder: string): string[] {
  const here = ["package.json", "node_modules", "node_modules/@types"];
  const above = dirname(folder) === folder ? [] : packagesAbove(dirname(folder));
  return [...here.map((name) => join(folder, name)), ...above];
}

/** Types are not checked. The errors are those that keep a declaration from being written. */
export function emitDeclarations({ tsconfig, files, outDir, last }: DeclarationJob): Declarations {
  const compiler = loadCompiler(tsconfig);
  try {
    const config = compiler.readConfig(tsconfig);
    const errors = config.errors.filter(({ code }) => !noInputs.has(code));
    if (errors.length > 0) throw new SetupError(report(errors).join("\n"));

    const names = files.map(typeScriptPath);
    const others = config.fileNames.filter(
      (name) => !name.startsWith(`${typeScriptPath(outDir)}/`),
    );
    const settings = JSON.stringify([names, others, config.options, config.references]);
    const isCurrent =
      last?.settings === settings &&
      [...last.versions].every(([path, version]) => versionOf(path) === version);
    if (isCurrent) return last;

    const sources = new TypedSources(prelude);
    const versions = new Map(
      packagesAbove(dirname(tsconfig)).map((path) => [path, versionOf(path)]),
    );
    const read = (fileName: string): string | undefined => {
      for (const path of [fileName, dirname(fileName)]) {
        if (!versions.has(path)) versions.set(path, versionOf(path));
      }
      return sources.read(fileName, config.options);
    };
    const program = config.createProgram(
      [...new Set([...names, ...others, helpersFile(tsconfig)])],
      read,
      { ...overrides, jsx: config.options.jsx || preserve },
    );
    if (sources.haveJsx() && !installedEntry(tsconfig)) {
      throw new SetupError(
        `The types of elements come from native-jsx, which is not installed for ${dirname(tsconfig)}.`,
      );
    }
    const results = names.map((name) => {
      const { text, errors } = program.declare(name);
      if (text === undefined && errors.length === 0) {
        errors.push({ message: `TypeScript gave no declarations for ${name}.` });
      }
      // One type can have hundreds of parts without a name, and one annotation mends them all.
      const byPlace = new Map(errors.map((error) => [JSON.stringify(error.position), error]));
      return {
        text: withPublicNames(text ?? "", name),
        errors: [...byPlace.values()].flatMap((error) => sources.translate(error)),
      };
    });
    return { results, settings, versions };
  } finally {
    compiler.close();
  }
}
