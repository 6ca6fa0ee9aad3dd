/** Which files have native JSX, and so get exact types. */
import type { JsxOptions } from "./compiler.ts";

// A pragma counts only among the comments that a file starts with.
const leadingComments = /^(?:#!.*)?(?:\s|\/\/.*|\/\*[\s\S]*?\*\/)*/;
const importSourcePragma = /@jsxImportSource\s+([^\s*]+)/i;

/** `JsxEmit.Preserve`. In the other modes, JSX is React's unless an import source is named. */
export const preserve = 1;

/** What holds for the files of a project that have no pragma. */
export function isNativeByDefault({ jsx, jsxImportSource, types }: JsxOptions): boolean {
  if (jsxImportSource && jsxImportSource !== "react") return jsxImportSource === "native-jsx";
  // A React project opts in by this entry alone, and can keep its other options.
  if (types?.includes("native-jsx/react-types")) return true;
  return !jsxImportSource && (!jsx || jsx === preserve);
}

/** JSX that is meant for another library's runtime is left to TypeScript. */
export function isNative(source: string, options: JsxOptions): boolean {
  const pragma = importSourcePragma.exec(leadingComments.exec(source)?.[0] ?? "");
  return pragma ? pragma[1] === "native-jsx" : isNativeByDefault(options);
}
