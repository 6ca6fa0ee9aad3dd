/** The part of the loader that needs the parser. It is loaded for the first file that does. */
import { pathToFileURL } from "node:url";
import type { Compiled } from "../../desugar/compile.ts";
import { isPositioned } from "../../syntax/errors.ts";
import { transformFile } from "../../transform-file.ts";
import { decodeSource } from "../decode.ts";
import type { Format } from "./files.ts";

export { preloadOxc } from "../../syntax/oxc/oxc.ts";

export interface LoadedModule {
  format: Format;
  source: string;
}

export interface ModuleFile {
  path: string;
  /** Undefined where the syntax decides. */
  format: Format | undefined;
  /** Whether Node runs the file by itself if it holds no JSX. */
  isPlain: boolean;
  react: boolean;
}

function compile(source: string, { path, format, react }: ModuleFile): Compiled | undefined {
  return transformFile(source.replace(/^\uFEFF/, ""), path, {
    sourceType: format,
    sourceMap: true,
    react,
  });
}

function compileBytes(bytes: Uint8Array, file: ModuleFile): Compiled | undefined {
  let source: string;
  try {
    source = decodeSource(bytes, file.path);
  } catch (error) {
    // Node tolerates invalid bytes, so a file that it runs alone must still run.
    if (file.isPlain && !compile(new TextDecoder().decode(bytes), file)) return undefined;
    throw error;
  }
  return compile(source, file);
}

/** Undefined for a file that Node runs as it is. */
export function compileModule(
  input: string | Uint8Array,
  file: ModuleFile,
): LoadedModule | undefined {
  const { path } = file;
  try {
    const compiled = typeof input === "string" ? compile(input, file) : compileBytes(input, file);
    if (!compiled) return undefined;
    // Node decodes each map at start-up, and can read the source from disk when it needs it.
    const sources = [pathToFileURL(path).href];
    const map = JSON.stringify({ ...compiled.map, sources, sourcesContent: undefined });
    const mapUrl = `data:application/json;base64,${Buffer.from(map).toString("base64")}`;
    return {
      format: compiled.sourceType === "module" ? "module" : "commonjs",
      // The name is split so that no tool takes this line for the map of this file.
      source: `${compiled.code}\n//# source${"MappingURL"}=${mapUrl}\n`,
    };
  } catch (error) {
    // The frames of the parser tell a user nothing.
    if (isPositioned(error))
      error.stack = `SyntaxError: ${error.message}\n    at ${path}:${error.line}:${error.column}`;
    throw error;
  }
}
