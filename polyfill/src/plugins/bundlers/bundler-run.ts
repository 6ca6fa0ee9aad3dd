/** What every bundler's plugin does with a module: compile it, and resolve what the bundler cannot. */
import { existsSync, readFileSync } from "node:fs";
import { isAbsolute, resolve } from "node:path";
import { defaultLanguage, type LanguageOptions } from "../../compile/language-options.ts";
import { transformFile } from "../../compile/pipeline.ts";
import { Project } from "../../project/project.ts";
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

export interface Settings {
  react?: boolean | undefined;
  /** As the bundler's own configuration has it. */
  jsxImportSource?: string | undefined;
}

/** One run of a bundler. It reads each configuration once, and warns once of each library. */
export class BundlerRun {
  readonly #project = new Project();
  readonly #settings: Settings;
  readonly #warnedOf: Set<string>;

  constructor(settings: Settings = {}, warnedOf = new Set<string>()) {
    this.#settings = settings;
    this.#warnedOf = warnedOf;
  }

  /** The files that the bundler must watch, and its cache must check, for the sake of `file`. */
  configFilesFor(file: string): string[] {
    return this.#project.configFilesFor(resolve(file));
  }

  /** Gives undefined if the file needs no change. */
  compile(code: string, file: string, warn: (message: string) => void): BundledModule | undefined {
    const { react } = this.#settings;
    if (react && isReactEntry(file)) {
      return { code: `${code}\n;(${patchReact})(module.exports);\n`, map: null };
    }
    const result = transformFile(repairEncoding(code, file), file, {
      format: "any",
      language: this.#languageOf(file),
      react,
      coverage: Boolean(process.env.VITEST),
    });
    const warning = result?.facts.warning;
    if (warning && !this.#warnedOf.has(warning.library)) {
      this.#warnedOf.add(warning.library);
      warn(warning.message);
    }
    return result && { code: result.code, map: result.map };
  }

  #languageOf(file: string): LanguageOptions | Error | undefined {
    const language = this.#project.languageOptionsFor(resolve(file));
    const { jsxImportSource } = this.#settings;
    if (!jsxImportSource || language instanceof Error) return language;
    return { ...(language ?? defaultLanguage), jsxImportSource };
  }

  /** The loader's reading of specifiers, for one that the bundler cannot resolve. */
  find(id: string, importer: string): string | undefined {
    const [, specifier, query] = /^([^\0?][^?]*)(.*)$/s.exec(id) ?? [];
    const [from = ""] = importer.split("?");
    if (!specifier || isAbsolute(specifier) || !isAbsolute(from)) return undefined;
    const resolver = new Resolver(this.#project);
    // Packages are left alone, as the bundler may mean to keep them outside.
    const file = specifier.startsWith("#")
      ? resolver.find(specifier, from, ["import"])
      : resolver.findLocal(specifier, from);
    return file && file + query;
  }
}
