import type { Problem } from "../syntax/errors.ts";
import { offsetOf } from "../syntax/tsx/explain.ts";
import { oxcSourceType, oxcTransform } from "../syntax/tsx/oxc.ts";
import { type CompileOptions, defaultFilename } from "./compile.ts";

export interface Stripped {
  code: string;
  /** Encoded, and empty unless a source map was asked for. */
  mappings: string;
  /** If so, `code` is right only if `bindNamespaceVariables` has seen the source. */
  exportsNamespaceVariables: boolean;
}

/** Oxc's transformer counts bytes of UTF-8. */
function characterOffset(source: string, byteOffset: number): number {
  const bytes = new TextEncoder().encode(source).subarray(0, byteOffset);
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes).length;
}

const isAboutVariables = ({ message }: { message: string }): boolean =>
  message.startsWith("Namespaces exporting non-const");

/** TypeScript to JavaScript, with JSX left as it is. */
export function stripTypes(
  source: string,
  lang: "ts" | "tsx",
  options: CompileOptions,
): Stripped | Problem {
  const { filename = defaultFilename, sourceType = "module" } = options;
  const result = oxcTransform(filename, source, {
    ...options.stripOptions,
    lang,
    sourceType: oxcSourceType(sourceType),
    jsx: "preserve",
    sourcemap: options.sourceMap,
    // JSX calls no factory, so an import of React that nothing else uses is not kept for it.
    typescript: {
      ...options.stripOptions?.typescript,
      jsxPragma: "$noFactory",
      jsxPragmaFrag: "$noFactory",
    },
  });
  if ("reason" in result) return result;
  const { code, map, errors } = result;
  // A warning too: Oxc gives one where its output would be wrong.
  const error = errors.find((each) => !isAboutVariables(each));
  if (error) return { offset: characterOffset(source, offsetOf(error)), reason: error.message };

  // Oxc marks a file as a module when it has removed its last import, even if only types were there.
  const mayBeMarked = sourceType !== "module" && !/\bexport\s*\{\s*\}/.test(source);
  return {
    code: mayBeMarked ? code.replace(/^export \{\};$/m, "") : code,
    mappings: map?.mappings ?? "",
    exportsNamespaceVariables: errors.length > 0,
  };
}
