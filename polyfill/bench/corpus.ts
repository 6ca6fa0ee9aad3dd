import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "oxc-transform";
import { install } from "../tools/install.ts";
import { rounded } from "./report.ts";
import type { SourceFile } from "./workers/transform.ts";
import { repository } from "./workspace.ts";

export const extensions = ["jsx", "tsx"] as const;
export type Extension = (typeof extensions)[number];

const folder = join(repository, "polyfill/test/corpus");
const packages = ["@blueprintjs/core", "ra-ui-materialui", "react-native-paper"];

/** Removes the types of TSX and keeps its JSX and comments. */
export function toJSX({ name, source }: SourceFile): SourceFile {
  const { code, errors } = transformSync(name, source, { jsx: "preserve" });
  if (errors.length) throw new Error(`${name}: ${errors[0]?.message}`);
  return { name: name.replace(/tsx$/, "jsx"), source: code };
}

/** The .tsx files that three real packages ship, as they are or without their types. */
export function corpus(extension: Extension): SourceFile[] {
  install(folder);
  const files = packages.flatMap((name) => {
    const root = join(folder, "node_modules", name, "src");
    return readdirSync(root, { recursive: true, encoding: "utf8" })
      .filter((file) => file.endsWith(".tsx"))
      .sort()
      .map((file) => ({ name: join(name, file), source: readFileSync(join(root, file), "utf8") }));
  });
  return extension === "tsx" ? files : files.map(toJSX);
}

export function describeFiles(files: SourceFile[]): string {
  const bytes = files.reduce((sum, { source }) => sum + Buffer.byteLength(source), 0);
  return `${files.length} ${files.length === 1 ? "file" : "files"}, ${rounded(bytes / 1000)} kB`;
}
