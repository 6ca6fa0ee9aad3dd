/** One tsconfig.json with all that it extends. Where get-tsconfig would guess, this refuses. */
import type * as GetTsconfig from "get-tsconfig";
import type * as Jsonc from "jsonc-parser";
import { decodeSource } from "../text/decode.ts";
import { isPositioned, syntaxError } from "../text/errors.ts";
import { fs, isDependency, isFile } from "./files.ts";
import { packageTargets } from "./packages.ts";

const { dirname, join, resolve } = process.getBuiltinModule("node:path");
const load = process.getBuiltinModule("node:module").createRequire(import.meta.url);

export type CompilerOptions = GetTsconfig.TsConfigJson.CompilerOptions;

export interface Config {
  path: string;
  options: CompilerOptions;
  references: string[];
  includes(file: string): boolean;
  /** Whether an option stands in a file of the project, and not only in one of a package. */
  setsItself(option: keyof CompilerOptions): boolean;
  /** Where `paths` or `baseUrl` lead a specifier. */
  aliasTargets(specifier: string): string[];
}

/** "CommaExpected" as "Comma expected." */
const sentence = (name: string): string =>
  `${name.replace(/\B[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)}.`;

function parseJsonc(text: string, path: string): unknown {
  try {
    // Plain JSON is spared the loading of a library.
    return JSON.parse(text);
  } catch {
    const { parse, printParseErrorCode } = load("jsonc-parser") as typeof Jsonc;
    const errors: Jsonc.ParseError[] = [];
    const value: unknown = parse(text, errors, {
      allowTrailingComma: true,
      allowEmptyContent: true,
    });
    const [first] = errors;
    if (!first) return value;
    const reason = sentence(printParseErrorCode(first.error));
    throw syntaxError(text, path, { offset: first.offset, reason });
  }
}

/** Of the ways in which TypeScript reads `extends`, get-tsconfig lacks `imports` and some others. */
function findExtended(written: unknown, folder: string): unknown {
  if (typeof written !== "string") return written;
  const name = written.replaceAll("\\", "/");
  const targets = /^\.\.?\//.test(name)
    ? [resolve(folder, name), resolve(folder, `${name}.json`)]
    : packageTargets(name, folder, ["node", "require", "types"]).filter((path) =>
        path.endsWith(".json"),
      );
  return targets.find(isFile) ?? written;
}

/** The text for get-tsconfig. Throws for a fault in the syntax, which that would pass over. */
function prepare(text: string, path: string): string {
  const config = parseJsonc(text, path) as { extends?: unknown } | undefined;
  if (!config?.extends) return text;
  const extended = [config.extends].flat().map((name) => findExtended(name, dirname(path)));
  return JSON.stringify({ ...config, extends: extended });
}

/** get-tsconfig asks its cache for each file before it reads one, so this reads in its place. */
class Reader extends Map<string, string> {
  readonly texts = new Map<string, string>();
  /** The library would report it as a missing file. */
  failure: unknown;
  readonly #opened: Set<string>;

  constructor(opened: Set<string>) {
    super();
    this.#opened = opened;
  }

  override get(key: string): string | undefined {
    const path = /^readFileSync:(.*):utf8$/s.exec(key)?.[1];
    if (path === undefined) return super.get(key);
    this.#opened.add(resolve(path));
    try {
      const text = decodeSource(fs.readFileSync(path), path);
      this.texts.set(path, text);
      return prepare(text, path);
    } catch (error) {
      this.failure = error;
      throw error;
    }
  }

  /** The library's message quotes the value at fault, which tells the file and the line. */
  place(error: unknown, path: string): Error {
    if (isPositioned(this.failure)) return this.failure;
    const reason =
      error instanceof TypeError
        ? 'An option has a value of the wrong type. Each entry of "paths" must be a list.'
        : ((this.failure ?? error) as Error).message;
    const value = /'(.*?)'/.exec(reason)?.[1];
    const keys = [JSON.stringify(value), reason.startsWith("Circ") ? '"extends"' : '"paths"'];
    for (const key of keys) {
      const [file, text] = [...this.texts].findLast(([, text]) => text.includes(key)) ?? [];
      if (file && text) return syntaxError(text, file, { offset: text.indexOf(key), reason });
    }
    return syntaxError(this.texts.get(path) ?? "", path, { offset: 0, reason });
  }
}

/** `opened` gains each file that is read, also if this throws. */
export function readConfig(path: string, opened: Set<string>): Config {
  const library = load("get-tsconfig") as typeof GetTsconfig;
  const reader = new Reader(opened);
  try {
    const config = library.parseTsconfig(path, reader);
    const options = config.compilerOptions ?? {};
    if (!Array.isArray(options.moduleSuffixes ?? []))
      throw new Error("'moduleSuffixes' must be a list.");
    // TypeScript 5 wants a `baseUrl` for a target without "./". Bundlers do not.
    for (const targets of Object.values(options.paths ?? {})) {
      targets.forEach((target, index) => {
        targets[index] = target.replace(/^(?![./\\]|\w:)/, "./");
      });
    }
    const withJavaScript = { ...config, compilerOptions: { ...options, allowJs: true } };
    const isCaseSensitive = process.platform !== "win32" && process.platform !== "darwin";
    const matchFile = library.createFilesMatcher({ path, config: withJavaScript }, isCaseSensitive);
    const own = () =>
      [...reader.texts]
        .filter(([file]) => !isDependency(file))
        .map(([file, text]) => parseJsonc(text, file) as GetTsconfig.TsConfigJson | undefined);
    return {
      path,
      options,
      references: (config.references ?? [])
        .map((reference) => resolve(dirname(path), reference.path))
        .map((target) => (target.endsWith(".json") ? target : join(target, "tsconfig.json")))
        .filter((target) => fs.existsSync(target)),
      setsItself: (option) => own().some((each) => each?.compilerOptions?.[option] !== undefined),
      includes: (file) => matchFile(file) !== undefined,
      aliasTargets: library.createPathsMatcher({ path, config }) ?? (() => []),
    };
  } catch (error) {
    throw reader.place(error, path);
  }
}
