import { mayHoldJsx } from "../../syntax/scan-alone.ts";
import { cachedCompile } from "./cached-compile.ts";
import type { LoadedModule } from "./compile-module.ts";
import { declaredFormat, isPlainJavaScript } from "./files.ts";
import { isReactOn } from "./switches.ts";

export type Input = string | ArrayBuffer | NodeJS.TypedArray;

function toBuffer(bytes: Exclude<Input, string>): Buffer {
  return ArrayBuffer.isView(bytes)
    ? Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
    : Buffer.from(bytes);
}

/** Undefined for a file that Node runs as it is. */
export function loadModule(input: Input, path: string): LoadedModule | undefined {
  const extension = path.slice(path.lastIndexOf("."));
  if (extension !== extension.toLowerCase()) {
    throw new Error(`${path}: Write the extension in lower case, as ${extension.toLowerCase()}.`);
  }
  const content = typeof input === "string" ? input : toBuffer(input);
  const isPlain = isPlainJavaScript(path);
  if (isPlain && !mayNeedCompiling(content.toString("latin1"))) return undefined;
  return cachedCompile(content, {
    path,
    isPlain,
    format: declaredFormat(path),
    react: isReactOn(),
  });
}

/** Bytes may be read as Latin-1, which is the quickest. */
function mayNeedCompiling(text: string): boolean {
  // A NUL is a sign of UTF-16, in which JSX cannot be seen before decoding.
  return mayHoldJsx(text) || text.includes("\0");
}
