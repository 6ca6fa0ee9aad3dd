/** `build --declaration`: which inputs get a `.d.ts` file, and the specifiers in it. */
import type { Project } from "../../project/project.ts";
import { isTypeScript } from "../../text/file-kinds.ts";
import { splice } from "../../text/splicer.ts";
import { SetupError } from "../../typecheck/compiler.ts";
import { atAnyDepth } from "../../typecheck/deep-stack.ts";
import { type Declarations, declarationTokens } from "../../typecheck/emit-declarations.ts";
import { report } from "../../typecheck/messages.ts";
import { LocatedError } from "./inputs.ts";
import { declarationName, isCode } from "./paths.ts";

function configOf(source: string, project: Project): string {
  const [config] = project.configsFor(source);
  if (config instanceof Error) throw new SetupError(config.message);
  if (!config) throw new SetupError(`--declaration needs a tsconfig.json above ${source}.`);
  return config.path;
}

/** Keeps the declarations of a set of sources, which are written again only after a change. */
export class Declarer {
  readonly #outDir: string;
  /** By configuration. */
  readonly #last = new Map<string, Declarations>();

  constructor(outDir: string) {
    this.#outDir = outDir;
  }

  /** By real path, the text for each source that needs declarations, or why it has none. */
  async declare(sources: string[], project: Project): Promise<Map<string, string | Error>> {
    const all = new Set(sources);
    const filesByConfig = new Map<string, string[]>();
    for (const source of all) {
      const hasOwn = !isTypeScript(source) && all.has(declarationName(source));
      if (!isCode(source) || hasOwn) continue;
      const config = configOf(source, project);
      filesByConfig.get(config)?.push(source) ?? filesByConfig.set(config, [source]);
    }
    const found = new Map<string, string | Error>();
    for (const [tsconfig, files] of filesByConfig) {
      const job = { tsconfig, files, outDir: this.#outDir, last: this.#last.get(tsconfig) };
      const declarations = await atAnyDepth("emitDeclarations", job);
      this.#last.set(tsconfig, declarations);
      declarations.results.forEach(({ text, errors }, index) => {
        const result = errors.length > 0 ? new LocatedError(report(errors).join("\n")) : text;
        found.set(files[index] as string, result);
      });
    }
    return found;
  }
}

/** Gives each specifier in a declaration file the value that `link` has for it, if any. */
export function relinkDeclarations(
  code: string,
  filename: string,
  link: (specifier: string) => string | undefined,
): string {
  const tokens = declarationTokens(code, filename);
  const isSpecifier = (index: number): boolean =>
    ["from", "import", "module"].some((word) => tokens.is(index - 1, word)) ||
    ["import", "require"].some((word) => tokens.is(index - 2, word, "("));
  const edits = tokens.texts.flatMap((_, index) => {
    const linked = tokens.isString(index) && isSpecifier(index) && link(tokens.valueAt(index));
    return linked ? tokens.replace(index, index, JSON.stringify(linked)) : [];
  });
  return splice({ code }, edits).code;
}
