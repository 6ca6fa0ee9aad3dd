import { spawnSync } from "node:child_process";
import { compile } from "../../compile/compile.ts";
import { type FileOptions, transformFile } from "../../compile/pipeline.ts";
import { decodeSource } from "../../text/decode.ts";
import type { SourceMap } from "../../text/source-map.ts";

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

/** JavaScript that needs no change comes back as it is, and with no map. */
export function compileFile(
  bytes: Uint8Array,
  filename: string,
  options: Pick<FileOptions, "format" | "language">,
): { code: string; map?: SourceMap; wasModule?: boolean } {
  const source = decodeSource(bytes, filename);
  const compiled = transformFile(source, filename, { ...options, validate: true });
  if (!compiled) checkPlainJavaScript(source, filename);
  if (options.format === "commonjs" && compiled?.format === "module") {
    throw new Error(
      'It awaits at its top level, which CommonJS cannot. Set "type": "module" for the output.',
    );
  }
  return compiled ?? { code: source };
}
