/** The one call of esbuild, which starts a process and so is loaded only for a file that needs it. */
import type * as Esbuild from "esbuild";
import { lineStarts } from "../text/lines.ts";
import { decodeMappings } from "../text/source-map.ts";
import { edit, editMatches, errorInSource, type Mapped, mappingsOf, withMappings } from "./edit.ts";

const { createRequire } = process.getBuiltinModule("node:module");

function positioned(input: Mapped, error: unknown): unknown {
  const [first] = (error as Partial<Esbuild.TransformFailure>).errors ?? [];
  if (!first?.location) return error;
  const { line, column, lineText } = first.location;
  const before = Buffer.from(lineText).subarray(0, column).toString();
  const offset = (lineStarts(input.code)[line - 1] ?? 0) + before.length;
  return errorInSource(input, { offset, reason: `${first.text}.` });
}

/**
 * esbuild renames functions and classes, and restores their names with a helper. A function that is
 * rebuilt from its `toString()` could not reach that, so each call gets its own.
 */
function inlineNaming(output: Mapped): Mapped {
  const helper = '((f, value) => Object.defineProperty(f, "name", { value }))(';
  const calls = /(?<=\/\* @__PURE__ \*\/ |^ +)__name\(/gm;
  return edit(
    output,
    editMatches(output.code, calls, () => helper),
  );
}

export function runEsbuild(input: Mapped, options: Esbuild.TransformOptions): Mapped {
  const { transformSync } = createRequire(import.meta.url)("esbuild") as typeof Esbuild;
  let result: Esbuild.TransformResult;
  try {
    result = transformSync(input.code, {
      ...options,
      platform: "node",
      charset: "utf8",
      keepNames: true,
      sourcemap: "external",
      sourcesContent: false,
      logLevel: "silent",
    });
  } catch (error) {
    throw positioned(input, error);
  }
  const before = mappingsOf(input);
  const { mappings } = JSON.parse(result.map) as { mappings: string };
  const after = decodeMappings(mappings, result.code, input.code, (at) =>
    before.originalOffset(at),
  );
  const output = withMappings(input, result.code, after);
  return input.code.includes("__name") ? output : inlineNaming(output);
}
