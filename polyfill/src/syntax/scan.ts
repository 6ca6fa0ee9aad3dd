import type { ParsedSource, SourceType } from "./nodes.ts";
import { parseTsx } from "./tsx/parse-tsx.ts";

export interface ScanOptions {
  filename: string;
  sourceType: SourceType | "detect";
  typescript: boolean;
}

/** Finds the JSX of a file. Throws a positioned SyntaxError for a fault in it. */
export function scan(source: string, options: ScanOptions): ParsedSource {
  return parseTsx(source, options.filename, options.sourceType, options.typescript ? "tsx" : "jsx");
}
