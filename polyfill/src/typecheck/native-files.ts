/** Which files have native JSX, and so get exact types. */
import type { JsxOptions } from "./compiler.ts";

// A pragma counts only among the comments that a file starts with.
const leadingComments = /^(?:#!.*)?(?:\s|\/\/.*|\/\*[\s\S]*?\*\/)*/;
const importSourcePragma = /@jsxImportSource\s+([^\s*]+)/i;

/** `JsxEmit.Preserve`. In the other modes, JSX is React's unless an import source is named. */
const preserve = 1;

/** TypeScript reads JSX in every file but .ts, .mts and .cts. */
export const mayBeJsx = (fileName: string): boolean => /\.(?:tsx|jsx|[cm]?js)$/.test(fileName);

/** JSX that is meant for another library's runtime is left to TypeScript. */
export function isNative(source: string, { jsx, jsxImportSource }: JsxOptions): boolean {
  const pragma = importSourcePragma.exec(leadingComments.exec(source)?.[0] ?? "");
  const importSource = pragma?.[1] ?? jsxImportSource;
  return importSource ? importSource === "native-jsx" : !jsx || jsx === preserve;
}
