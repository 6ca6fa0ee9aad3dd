/** The one call of Oxc, which is native code and is loaded by the first of them. */
import type * as Oxc from "oxc-transform";
import type { Diagnostic } from "../../text/errors.ts";
import { outOfStack } from "../limits.ts";
import type { SourceType } from "../nodes.ts";

let oxc: typeof Oxc | undefined;

export const canLoadOxc = (): boolean => globalThis.process?.getBuiltinModule !== undefined;

// No static import of Node's modules, so that a bundle for the browser holds nothing of Oxc.
function nodeRequire(): NodeJS.Require {
  if (!canLoadOxc()) throw new Error("TypeScript input needs Node.js or Deno. JSX works anywhere.");
  return process.getBuiltinModule("node:module").createRequire(import.meta.url);
}

/** For a thread in which `require` cannot load an ES module. */
export function provideOxc(library: typeof Oxc): void {
  oxc ??= library;
}

export interface OxcOptions extends Omit<Oxc.TransformOptions, "sourceType" | "jsx"> {
  sourceType: SourceType | "detect";
}

export interface OxcDiagnostic extends Diagnostic {
  /** The end of what it concerns. */
  end: number;
}

export interface OxcResult {
  code: string;
  /** Encoded, and empty unless a source map was asked for. */
  mappings: string;
  /** With the warnings, which Oxc gives where its output would be wrong. */
  diagnostics: OxcDiagnostic[];
}

function toDiagnostics(source: string, errors: Oxc.OxcError[]): OxcDiagnostic[] {
  if (errors.length === 0) return [];
  // Oxc counts bytes of UTF-8.
  const bytes = new TextEncoder().encode(source);
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const offsetAt = (byte: number): number =>
    bytes.length === source.length ? byte : decoder.decode(bytes.subarray(0, byte)).length;
  return errors.map(({ labels, message, helpMessage }) => {
    // Of a redeclaration, the first label is the innocent one.
    const { start = 0, end = 0 } = labels.toSorted((a, b) => b.start - a.start)[0] ?? {};
    const reason = helpMessage ? `${message.replace(/\.$/, "")}. ${helpMessage}` : message;
    return { offset: offsetAt(start), end: offsetAt(end), reason };
  });
}

/**
 * Oxc has no limit of its own: where it runs out of stack, the process dies. So where the scanner
 * has found the source `deepNestingAt` some offset, it is first tried in a process of its own.
 */
export function runOxc(source: string, options: OxcOptions, deepNestingAt?: number): OxcResult {
  const sourceType = options.sourceType === "detect" ? "unambiguous" : options.sourceType;
  const args = ["input", source, { jsx: "preserve", ...options, sourceType }] as const;
  if (deepNestingAt !== undefined) {
    const survives = survivesInChildProcess(nodeRequire().resolve("oxc-transform"), args);
    if (!survives)
      return { code: "", mappings: "", diagnostics: [{ ...outOfStack(deepNestingAt), end: 0 }] };
  }
  oxc ??= nodeRequire()("oxc-transform") as typeof Oxc;
  const { code, map, errors } = oxc.transformSync(...args);
  const result = {
    code,
    mappings: map?.mappings ?? "",
    diagnostics: toDiagnostics(source, errors),
  };
  if (options.sourceType !== "detect" || errors.length === 0 || !source.includes("await"))
    return result;
  // Unlike Node, Oxc does not take `for await` at the top level for the sign of a module.
  const asModule = runOxc(source, { ...options, sourceType: "module" }, deepNestingAt);
  return asModule.diagnostics.length < errors.length ? asModule : result;
}

// The smallest stack on which we run is the 4 MB of a worker, of which JavaScript may hold one.
const trial = `
  const { Worker } = require("node:worker_threads");
  new Worker(
    \`const [url, args] = require("node:worker_threads").workerData;
     import(url).then((library) => { library.transformSync(...args); });\`,
    {
      eval: true,
      workerData: JSON.parse(require("node:fs").readFileSync(0, "utf8")),
      resourceLimits: { stackSizeMb: 3 },
    },
  );
`;

const timeoutMilliseconds = 30_000;

/** Whether Oxc, which is at `path`, returns from a call, tried where a crash does no harm. */
export function survivesInChildProcess(path: string, args: readonly unknown[]): boolean {
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const { pathToFileURL } = process.getBuiltinModule("node:url");
  const { status, signal, error, stderr } = spawnSync(process.execPath, ["-e", trial], {
    input: JSON.stringify([pathToFileURL(path).href, args]),
    env: { ...process.env, NODE_OPTIONS: "" },
    timeout: timeoutMilliseconds,
  });
  // A crash is a signal, or on Windows a large status. Anything else says nothing of the input.
  if (!signal && (error || status === 1)) {
    throw new Error(
      `Could not try deeply nested TypeScript in a child process: ${error ?? stderr}`,
    );
  }
  return status === 0;
}
