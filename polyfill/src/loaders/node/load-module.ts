/** Which files the loader takes, and which of those need the compiler. */
import type { ModuleLinks } from "../../compile/module-links.ts";
import { mayExport, mayHoldElement, mayNeedLowering } from "../../compile/quick-look.ts";
import { fileURLToPath, fs, isDependency, isFile, memoized } from "../../project/files.ts";
import {
  type Format,
  isNamedForJsx,
  isPlainJavaScript,
  isTypeScript,
} from "../../text/file-kinds.ts";
import { CompilerNotReady, cachedCompile, cachedLinks } from "./cached-compile.ts";
import type { LoadedModule } from "./compile-module.ts";
import { hasUsing } from "./node-releases.ts";
import { isReactOn, warnOnce } from "./shared-state.ts";

const { dirname, extname, sep } = process.getBuiltinModule("node:path");

// Matters where the package is linked, and so not under node_modules.
const ownDirectory = dirname(fileURLToPath(import.meta.url)) + sep;

// c8 and Node's test runner both set it.
const coverage = Boolean(process.env.NODE_V8_COVERAGE);

const embedsSource = [...process.execArgv, ...(process.env.NODE_OPTIONS?.split(" ") ?? [])].some(
  (word) => word.startsWith("--inspect"),
);

export function isOurs(path: string): boolean {
  if (path.startsWith(ownDirectory)) return false;
  return isPlainJavaScript(path) ? !isDependency(path) : isNamedForJsx(path) || isTypeScript(path);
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
  const file = { path, format, react: isReactOn(), hasUsing, coverage, embedsSource };
  const compiled = cachedCompile(content, file);
  if (compiled?.facts.warning) warnOnce(compiled.facts.warning);
  return compiled;
}

export interface Preview {
  bytes: Buffer;
  compiled: LoadedModule | undefined;
}

/** By path, those that have not yet been loaded. */
export const previews = new Map<string, Preview>();

/** A file as it is on disk, compiled as its syntax decides, before any hook has been asked for it. */
export function preview(path: string): Preview | undefined {
  try {
    if (!previews.has(path)) {
      const bytes = fs.readFileSync(path);
      previews.set(path, { bytes, compiled: loadModule(bytes, path, undefined) });
    }
    return previews.get(path);
  } catch (error) {
    if (error instanceof CompilerNotReady) throw error;
    // The next hook may provide or repair the file. If not, the error comes again.
    return undefined;
  }
}

export const linksByPath = new Map<string, ModuleLinks | undefined>();

/** What a file imports and exports. Undefined if it cannot be read, or is JavaScript without `export`. */
export const linksAt = memoized((path): ModuleLinks | undefined => {
  if (!isPlainJavaScript(path)) return preview(path)?.compiled?.facts.links;
  const bytes = isFile(path) ? fs.readFileSync(path) : undefined;
  return bytes && mayExport(bytes.toString("latin1")) ? cachedLinks(bytes, path) : undefined;
}, linksByPath);
