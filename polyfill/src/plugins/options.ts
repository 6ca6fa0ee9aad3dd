/** The plugins' options, and the files that they choose. */
import { existsSync, realpathSync } from "node:fs";
import { isAbsolute, relative, resolve, sep } from "node:path";
import picomatch from "picomatch";
import { isDependency } from "../project/files.ts";
import { isReactEntry } from "../render/react/patch-react.ts";
import { extensionPattern, isNamedForJsx } from "../text/file-kinds.ts";

/** A folder, file or glob, relative to the project's root; or a test of the absolute path. */
export type Pattern = string | RegExp;

export interface Options {
  /** The files whose JSX is native. Default: all. */
  include?: Pattern | readonly Pattern[] | undefined;
  /** The files to leave to the bundler, even if `include` names them. */
  exclude?: Pattern | readonly Pattern[] | undefined;
  /** Makes elements that React takes as they are, with no call of `toReact`. */
  react?: boolean | undefined;
}

const withSlashes = (path: string): string => path.replaceAll(sep, "/");

function matches(pattern: Pattern, file: string, root: string): boolean {
  if (typeof pattern !== "string") return withSlashes(file).search(pattern) !== -1;
  // Taken literally first, since folder names such as `(shop)` and `[id]` look like globs.
  if (`${resolve(file)}${sep}`.startsWith(`${resolve(root, pattern)}${sep}`)) return true;
  const path = isAbsolute(pattern) || pattern.startsWith("**") ? file : relative(root, file);
  const glob = withSlashes(pattern).replace(/\/$/, "");
  return picomatch.isMatch(withSlashes(path), [glob, `${glob}/**`], { dot: true });
}

/** Throws for options that would otherwise be ignored, and so select the wrong files. */
export function checkOptions({ react = false, ...filters }: Options): void {
  if (typeof react !== "boolean") throw new TypeError("native-jsx: react takes true or false.");
  for (const [name, value] of Object.entries(filters)) {
    if (name !== "include" && name !== "exclude") {
      throw new TypeError(
        `native-jsx: unknown option "${name}". It takes include, exclude and react.`,
      );
    }
    const isPattern = (item: unknown) =>
      (typeof item === "string" && item) || item instanceof RegExp;
    const patterns: unknown[] = [value ?? []].flat();
    if (patterns.some((item) => typeof item === "string" && item.startsWith("!"))) {
      throw new TypeError(`native-jsx: ${name} takes no negated glob. Use include with exclude.`);
    }
    if (!patterns.every(isPattern)) {
      throw new TypeError(
        `native-jsx: ${name} takes a path, a glob, a RegExp or an array of them.`,
      );
    }
  }
}

/** For an entry whose tool chooses the files itself, by `howToChoose`. Gives the option `react`. */
export function checkReactOnly(
  { react = false, ...others }: Options,
  howToChoose: string,
): boolean {
  checkOptions({ react });
  const [name] = Object.keys(others);
  if (name === undefined) return react;
  throw new TypeError(
    `native-jsx: unknown option "${name}". It takes react. To choose files, use ${howToChoose}.`,
  );
}

/** The extensions of the files that can hold JSX, as a part of a regular expression. */
export const jsxExtension: string = extensionPattern(({ jsx }) => jsx);

const fileAndQuery = new RegExp(`^([^\\0?]*${jsxExtension})([?#].*)?$`);

/** The file behind a bundler's module id, if it is of a kind that can hold native JSX. */
export function sourceFile(id: string): string | undefined {
  const [, file, query = ""] = fileAndQuery.exec(id) ?? [];
  // `?raw` and `?url` ask for the file as it is.
  if (!file || /[?&](?:raw|url)\b/.test(query)) return undefined;
  // As in the Node loader, packages hold JSX only in .jsx and .tsx files.
  return isNamedForJsx(file) || !isDependency(file) ? file : undefined;
}

/** The file behind a bundler's module id, if it needs our compiler. Patterns start at `root`. */
export function selectFile(id: string, options: Options, root: string): string | undefined {
  if (options.react && isReactEntry(id)) return id;
  const file = sourceFile(id);
  // What is not on the disk is another plugin's virtual module.
  if (!file || !existsSync(file)) return undefined;

  // Bundlers resolve the links in a module's path, but not always those in their root.
  const roots = existsSync(root) ? [root, realpathSync(root)] : [root];
  const matchesAny = (patterns: Pattern | readonly Pattern[]) =>
    [patterns].flat().some((pattern) => roots.some((folder) => matches(pattern, file, folder)));
  const { include, exclude = [] } = options;
  return (include === undefined || matchesAny(include)) && !matchesAny(exclude) ? file : undefined;
}
