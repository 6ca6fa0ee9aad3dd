import { createRequire } from "node:module";
import { dirname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";

/** The helpers of the copy that `file` imports, since each copy's `jsx` symbol is its own type. */
export function helpersFile(file: string): string {
  let entry: string;
  try {
    entry = createRequire(file).resolve("native-jsx");
  } catch {
    entry = fileURLToPath(new URL("../index.js", import.meta.url));
  }
  return join(dirname(entry), "typecheck", "helpers.d.ts").replaceAll(sep, "/");
}
