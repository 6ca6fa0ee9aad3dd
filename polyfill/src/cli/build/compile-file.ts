import { spawnSync } from "node:child_process";
import { compile } from "../../compile/compile.ts";
import { type FileOptions, transformFile } from "../../compile/pipeline.ts";
import { type Unit, withEdits } from "../../compile/unit.ts";
import { decodeSource } from "../../text/decode.ts";
import type { SourceMap } from "../../text/source-map.ts";
import { type Edit, splice } from "../../text/splicer.ts";

function nodeAccepts(source: string): boolean {
  return ["module", "commonjs"].some((type) => {
    const args = ["--check", `--input-type=${type}`];
    return spawnSync(process.execPath, args, { input: source }).status === 0;
  });
}

/** Throws for a syntax error. Node has the last word, as it may know syntax that we do not. */
function checkPlainJavaScript(source: string, filename: string): void {
  try {
    compile(source, { filename, sourceType: "detect" });
  } catch (error) {
    if (!nodeAccepts(source)) throw error;
  }
}

/** JavaScript that needs no change comes back with no map, and only the caller's edits. */
export function compileFile(
  bytes: Uint8Array,
  filename: string,
  options: Pick<FileOptions, "format" | "language">,
  editsFor: (code: string, unit?: Unit) => Edit[] = () => [],
): { code: string; map?: SourceMap } {
  const source = decodeSource(bytes, filename);
  const lastStep = (unit: Unit): Unit => withEdits(unit, editsFor(unit.code, unit));
  const compiled = transformFile(source, filename, { ...options, validate: true, lastStep });
  if (!compiled) {
    checkPlainJavaScript(source, filename);
    return { code: splice({ code: source }, editsFor(source)).code };
  }
  if (options.format === "commonjs" && compiled.format === "module") {
    throw new Error(
      'It awaits at its top level, which CommonJS cannot. Set "type": "module" for the output.',
    );
  }
  return compiled;
}
