/** What every bundler's plugin does with a module: compile it, and resolve what the bundler cannot. */
import { existsSync, readFileSync } from "node:fs";
import { isAbsolute, resolve } from "node:path";
import { transformFile } from "../../compile/pipeline.ts";
import type { Project } from "../../project/project.ts";
import { Resolver } from "../../project/resolver.ts";
import { isReactEntry, patchReact } from "../../render/react/patch-react.ts";
import { decodeSource } from "../../text/decode.ts";
import type { SourceMap } from "../../text/source-map.ts";

export interface BundledModule {
  code: string;
  /** Null where nothing has moved. */
  map: SourceMap | null;
}

/** Bundlers read every file as UTF-8. Where that garbled the text, this decodes it anew. */
function repairEncoding(code: string, file: string): string {
  if (!/[\0\uFFFD]/.test(code) || !existsSync(file)) return code;
  const bytes = readFileSync(file);
  return bytes.toString() === code ? decodeSource(bytes, file) : code;
}

/** Gives undefined if the file needs no change. */
export function compileForBundler(
  project: Project,
  code: string,
  file: string,
  react = false,
): BundledModule | undefined {
  if (react && isReactEntry(file)) {
    return { code: `${code}\n;(${patchReact})(module.exports);\n`, map: null };
  }
  const result = transformFile(repairEncoding(code, file), file, {
    format: "any",
    language: project.languageOptionsFor(resolve(file)),
    react,
    coverage: Boolean(process.env.VITEST),
  });
  return result && { code: result.code, map: result.map };
}

/** The loader's reading of specifiers, for one that the bundler cannot resolve. */
export function findForBundler(project: Project, id: string, importer: string): string | undefined {
  const [, specifier, query] = /^([^\0?][^?]*)(.*)$/s.exec(id) ?? [];
  const [from = ""] = importer.split("?");
  if (!specifier || isAbsolute(specifier) || !isAbsolute(from)) return undefined;
  const resolver = new Resolver(project);
  // Packages are left alone, as the bundler may mean to keep them outside.
  const file = specifier.startsWith("#")
    ? resolver.find(specifier, from, ["import"])
    : resolver.findLocal(specifier, from);
  return file && file + query;
}
