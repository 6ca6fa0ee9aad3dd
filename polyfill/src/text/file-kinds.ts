/** What a file's extension says about it. No other file tests an extension. */

export type Format = "module" | "commonjs";

export interface FileKind {
  extension: string;
  typescript: boolean;
  /** Whether `<` may start an element. */
  jsx: boolean;
  /** Node runs such a file by itself, so it is compiled only if it needs that. */
  plain: boolean;
  /** Missing where the package or the syntax decides. */
  format?: Format;
  /** The extension of the compiled file. */
  output: string;
}

const typescript = { typescript: true, jsx: false, plain: false };
const javascript = { typescript: false, jsx: true, plain: true };

const kinds: FileKind[] = [
  { extension: ".ts", ...typescript, output: ".js" },
  { extension: ".tsx", ...typescript, jsx: true, output: ".js" },
  { extension: ".js", ...javascript, output: ".js" },
  { extension: ".jsx", ...javascript, plain: false, output: ".js" },
  { extension: ".mts", ...typescript, format: "module", output: ".mjs" },
  { extension: ".mjs", ...javascript, format: "module", output: ".mjs" },
  { extension: ".cts", ...typescript, format: "commonjs", output: ".cjs" },
  { extension: ".cjs", ...javascript, format: "commonjs", output: ".cjs" },
];

const byExtension = new Map(kinds.map((kind) => [kind.extension, kind]));

/** Undefined for a file that holds no code of ours. */
export const kindOf = (path: string): FileKind | undefined =>
  byExtension.get(path.slice(path.lastIndexOf(".")));

export const isPlainJavaScript = (path: string): boolean => kindOf(path)?.plain ?? false;

export const isTypeScript = (path: string): boolean => kindOf(path)?.typescript ?? false;

export const allowsJsx = (path: string): boolean => kindOf(path)?.jsx ?? false;

export const isTsx = (path: string): boolean => isTypeScript(path) && allowsJsx(path);

/** A .jsx or .tsx file, in whatever case its extension is written. */
export function isNamedForJsx(path: string): boolean {
  const kind = kindOf(path.toLowerCase());
  return kind?.jsx === true && !kind.plain;
}

/** A .d.ts, .d.mts or .d.cts file, of which nothing runs. */
export function isDeclaration(path: string): boolean {
  const kind = kindOf(path);
  return kind?.jsx === false && path.endsWith(`.d${kind.extension}`);
}

/** The extensions of the kinds that pass `test`, in the order in which an import tries them. */
export const extensionsWhere = (test: (kind: FileKind) => boolean): string[] =>
  kinds.filter(test).map(({ extension }) => extension);

/** The same as a part of a regular expression, for tools that take a filter. */
export const extensionPattern = (test: (kind: FileKind) => boolean): string =>
  `\\.(?:${extensionsWhere(test)
    .map((extension) => extension.slice(1))
    .join("|")})`;
