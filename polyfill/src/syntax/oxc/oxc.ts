/** The one call of Oxc, which is native code and is loaded by the first of them. */
import type * as Oxc from "oxc-transform";
import type { Diagnostic } from "../../text/errors.ts";
import { outOfStack } from "../limits.ts";
import type { SourceType } from "../nodes.ts";
import { survivesInChildProcess } from "./trial-run.ts";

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
    const reason = helpMessage ? `${message}. ${helpMessage}` : message;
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
