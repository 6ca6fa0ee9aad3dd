/** The file that a path means, when its extension is missing or is that of the compiled file. */
import { isDependency, isFile, readPackage, statOf } from "./files.ts";

const { extname, join } = process.getBuiltinModule("node:path");

const sourceExtensions: Record<string, string[]> = {
  ".js": [".ts", ".tsx", ".jsx"],
  ".jsx": [".tsx", ".ts", ".js"],
  ".mjs": [".mts"],
  ".cjs": [".cts"],
};

function variantsOf(path: string): string[] {
  const extension = extname(path);
  const stem = path.slice(0, path.length - extension.length);
  // What a package has built is likelier to run than the sources beside it.
  const implied = isDependency(path)
    ? [".js", ".json", ".ts", ".tsx", ".jsx"]
    : [".ts", ".tsx", ".js", ".jsx", ".json"];
  return [
    ...(sourceExtensions[extension] ?? []).map((other) => stem + other),
    ...implied.map((other) => path + other),
  ];
}

/** `accepts` says which of the names that were not written may be tried. */
export function findFile(path: string, accepts: (file: string) => boolean): string | undefined {
  const variant = (base: string) => variantsOf(base).find((file) => accepts(file) && isFile(file));
  const stats = statOf(path);
  if (stats?.isFile()) return path;
  const file = /[\\/]$/.test(path) ? undefined : variant(path);
  if (file || !stats) return file;
  const { main } = readPackage(path)?.manifest ?? {};
  const entry = typeof main === "string" ? join(path, main) : undefined;
  if (entry && isFile(entry)) return entry;
  return (
    (entry && (variant(entry) ?? variant(join(entry, "index")))) ?? variant(join(path, "index"))
  );
}
