/** Which files the loader takes, and which of those need the compiler. */
import { mayNeedLowering } from "../../compile/may-need-lowering.ts";
import {
  type Format,
  fileURLToPath,
  fs,
  isDependency,
  isPlainJavaScript,
} from "../../project/files.ts";
import { cachedCompile } from "./cached-compile.ts";
import type { LoadedModule } from "./compile-module.ts";
import { hasUsing } from "./support.ts";
import { isReactOn } from "./switches.ts";

const { dirname, extname, sep } = process.getBuiltinModule("node:path");

// Matters where the package is linked, and so not under node_modules.
const ownDirectory = dirname(fileURLToPath(import.meta.url)) + sep;

// c8 and Node's test runner both set it.
const coverage = Boolean(process.env.NODE_V8_COVERAGE);

export function isOurs(path: string): boolean {
  if (path.startsWith(ownDirectory)) return false;
  return isPlainJavaScript(path)
    ? !isDependency(path)
    : /\.[jt]sx$/i.test(path) || /\.[cm]?ts$/.test(path);
}

/** A command without an extension, whose `#!` line names us. It is read as TSX. */
export function isOwnScript(path: string): boolean {
  return (
    !extname(path) && fs.existsSync(path) && /^#!.*native-jsx/.test(fs.readFileSync(path, "latin1"))
  );
}

export function toBuffer(input: string | ArrayBuffer | NodeJS.TypedArray): string | Buffer {
  if (typeof input === "string" || Buffer.isBuffer(input)) return input;
  return ArrayBuffer.isView(input)
    ? Buffer.from(input.buffer, input.byteOffset, input.byteLength)
    : Buffer.from(input);
}

// Every element has `</` or `/>`, with at most spaces and comments between. What is not ASCII may
// be a space, and a comment ends in a slash or with its line.
const closingTag = /<\s*[/\x80-\uFFFF]/y;
const selfClosing = />(?<=[/\n\r\x80-\uFFFF][ \t\v\f]*>)/y;

/** `indexOf` passes over text many times as fast as a regular expression. */
function occurs(pattern: RegExp, first: string, text: string, from: number): boolean {
  for (let at = text.indexOf(first, from); at !== -1; at = text.indexOf(first, at + 1)) {
    pattern.lastIndex = at;
    if (pattern.test(text)) return true;
  }
  return false;
}

function mayHoldElement(text: string): boolean {
  const start = text.indexOf("<");
  if (start === -1) return false;
  return occurs(closingTag, "<", text, start) || occurs(selfClosing, ">", text, start);
}

/** A quick look at plain JavaScript. Bytes are read as Latin-1, which is the quickest. */
export function mayNeedCompiling(content: string | Buffer, format: Format | undefined): boolean {
  const text = content.toString("latin1");
  // A NUL is a sign of UTF-16, in which JSX cannot be seen before decoding.
  return mayHoldElement(text) || text.includes("\0") || mayNeedLowering(text, format ?? "detect");
}

/** `format` is undefined where the syntax decides. Undefined for a file that Node runs as it is. */
export function loadModule(
  content: string | Buffer,
  path: string,
  format: Format | undefined,
): LoadedModule | undefined {
  const extension = extname(path);
  if (extension !== extension.toLowerCase()) {
    throw new Error(`${path}: Write the extension in lower case, as ${extension.toLowerCase()}.`);
  }
  if (isPlainJavaScript(path) && !mayNeedCompiling(content, format)) return;
  return cachedCompile(content, { path, format, react: isReactOn(), hasUsing, coverage });
}
