import { spawnSync } from "node:child_process";
import { type Compiled, compile } from "../../desugar/compile.ts";
import { decodeSource } from "../../loaders/decode.ts";
import { transformFile } from "../../transform-file.ts";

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

/** JavaScript without JSX comes back as it is, and with no map. */
export function compileFile(
  bytes: Uint8Array,
  filename: string,
  sourceMap: boolean,
): Pick<Compiled, "code" | "map"> {
  const source = decodeSource(bytes, filename);
  const compiled = transformFile(source, filename, { sourceMap });
  if (!compiled) checkPlainJavaScript(source, filename);
  return compiled ?? { code: source, map: null };
}
