/** Code that was typed, at the REPL or after `-e`. It is read as a .tsx file in the working folder. */
import { resolve } from "node:path";
import { compile } from "../../compile/compile.ts";
import { defaultLanguage } from "../../compile/language-options.ts";
import { type FileOptions, transformFile } from "../../compile/pipeline.ts";
import { Project } from "../../project/project.ts";
import { scan } from "../../syntax/scan.ts";
import { isPositioned } from "../../text/errors.ts";
import type { SourceMap } from "../../text/source-map.ts";

export interface EntryOptions {
  /** What errors call the code. */
  name: string;
  format: FileOptions["format"];
  /** Node's options, among which may be the React switch. */
  nodeArgs: string[];
  /** Whether a later entry may use what this one imports. */
  keepsImports?: boolean;
}

export interface CompiledEntry {
  code: string;
  /** Only where lines have moved. */
  map?: SourceMap;
}

function fileOptions({ name, format, nodeArgs, keepsImports }: EntryOptions): FileOptions {
  const language = new Project().languageOptionsFor(resolve(`${name}.tsx`)) ?? defaultLanguage;
  // As at Node's prompt, a script is sloppy unless it says otherwise.
  const sloppy = { alwaysStrict: false, countsAsModule: undefined };
  const changes = keepsImports ? { ...sloppy, verbatimModuleSyntax: true } : sloppy;
  const words = [...nodeArgs, ...(process.env.NODE_OPTIONS?.split(" ") ?? [])];
  return {
    format,
    language: language instanceof Error ? language : { ...language, ...changes },
    react: words.some((word) => word.split("=").at(-1) === "native-jsx/react/register"),
    // Elements then need no variable, which here would be a global.
    coverage: true,
    validate: true,
  };
}

/** Without JSX, undefined unless the source is valid JavaScript. */
function asJavaScript(source: string, filename: string): string | undefined {
  try {
    return compile(source, { filename, sourceType: "detect" }).code;
  } catch (error) {
    if (isPositioned(error)) return undefined;
    throw error;
  }
}

function hasAngle(code: string, filename: string): boolean {
  const { texts } = scan(code, { filename, sourceType: "detect", typescript: false }).readTokens();
  return texts.includes("<");
}

/** JavaScript keeps its text, and may be sloppy. But `f<T>(x)`, which is valid as both, is a call. */
export function compileEntry(source: string, options: EntryOptions): CompiledEntry {
  const as = (extension: string) =>
    transformFile(source, options.name + extension, fileOptions(options)) ?? { code: source };
  const plain = asJavaScript(source, options.name);
  if (plain === undefined || hasAngle(plain, options.name)) {
    try {
      return as(".tsx");
    } catch (error) {
      if (plain === undefined || !isPositioned(error)) throw error;
    }
  }
  return { code: as(".jsx").code };
}
