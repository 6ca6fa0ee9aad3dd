/** What a specifier must become, so that plain Node finds the file that the loader would. */
import { isBuiltin } from "node:module";
import { dirname, relative } from "node:path";
import { isDependency, readPackage } from "../../project/files.ts";
import { packageFolder } from "../../project/packages.ts";
import type { Project } from "../../project/project.ts";
import { isPath, Resolver } from "../../project/resolver.ts";
import { isDeclaration, isPlainJavaScript } from "../../text/file-kinds.ts";
import { declarationName, identity, isCode, outputName, realPath, withSlashes } from "./paths.ts";

const needsCompiling = (file: string): boolean => isCode(file) && !isPlainJavaScript(file);

/** One input. A link to a file is another input, whose output lies elsewhere. */
export interface Importer {
  source: string;
  target: string;
}

/** What a specifier must become, or for "exists" whether it leads to anything that can run. */
export type Question = [specifier: string, kind: "import" | "require" | "types" | "exists"];

export class Linker {
  readonly #resolver: Resolver;
  readonly #targets: Map<string, string>;
  readonly #isExcluded: (path: string) => boolean;

  /** `targets` has the place of each input's output, by the input's identity. */
  constructor(
    project: Project,
    targets: Map<string, string>,
    isExcluded: (path: string) => boolean,
  ) {
    this.#isExcluded = isExcluded;
    this.#resolver = new Resolver(project);
    this.#targets = targets;
  }

  answer([specifier, kind]: Question, from: Importer): string | undefined {
    if (kind === "types") return this.#linkTypes(specifier, from);
    if (kind !== "exists") return this.#link(specifier, from, kind);
    return this.#resolver.canImport(specifier, from.source) ? specifier : undefined;
  }

  /** Undefined where it can stay. A relative result is a path, and not yet a URL. */
  #link(specifier: string, from: Importer, kind: "import" | "require"): string | undefined {
    const importer = from.source;
    const local = this.#resolver.findLocal(specifier, importer);
    if (local) return this.#linkLocal(specifier, local, from);
    if (isPath(specifier) || specifier.includes(":") || isBuiltin(specifier)) return undefined;

    const file = this.#resolver.findInPackage(specifier, importer, ["node", kind]);
    if (!file) return this.#linkAlias(specifier, from);
    // A package's `imports` and `exports` may name sources.
    if (needsCompiling(file)) return this.#toOutput(file, from);
    const folder = kind === "import" && packageFolder(specifier, dirname(importer));
    const [, name] = /^((?:@[^/]+\/)?[^@/][^/]*)\/./.exec(specifier) ?? [];
    if (!folder || !name || readPackage(folder)?.manifest.exports) return undefined;
    return `${name}/${withSlashes(relative(realPath(folder), file))}`;
  }

  /** Like `#link`, for a declaration file, whose specifiers may also lead to another such file. */
  #linkTypes(specifier: string, from: Importer): string | undefined {
    const linked = this.#link(specifier, from, "import");
    if (linked) return linked;
    const stems = [`${specifier}.js`, `${specifier.replace(/\/$/, "")}/index.js`];
    for (const name of isCode(specifier) ? [specifier] : stems) {
      const found = this.#link(declarationName(name), from, "import");
      if (found && isPath(found)) return found.replace(/\.d\.([cm]?)ts$/, ".$1js");
    }
    return undefined;
  }

  /** For an alias that starts with `#`, or like the name of a package. */
  #linkAlias(specifier: string, from: Importer): string | undefined {
    const importer = from.source;
    const [owner] = this.#resolver.configsFor(importer);
    if (owner instanceof Error && !packageFolder(specifier, dirname(importer))) throw owner;
    const file = this.#resolver.findByAlias(specifier, importer);
    return file && this.#linkLocal(specifier, file, from);
  }

  #linkLocal(specifier: string, file: string, from: Importer): string | undefined {
    const built = this.#toOutput(file, from);
    if (built) return built;
    if ((isCode(file) || isDeclaration(file)) && this.#isExcluded(file)) {
      throw new Error(`"${specifier}" leads to ${file}, which --exclude leaves out.`);
    }
    if (isPath(specifier)) return outputName(relativePath(from.source, file));
    if (needsCompiling(file) && !isDependency(file)) {
      throw new Error(`"${specifier}" leads to ${file}, which is not among the inputs.`);
    }
    return relativePath(from.target, file);
  }

  #toOutput(file: string, from: Importer): string | undefined {
    const to = this.#targets.get(identity(file));
    return to && relativePath(from.target, to);
  }
}

function relativePath(importer: string, file: string): string {
  return withSlashes(relative(dirname(importer), file)).replace(/^(?!\.\.\/)/, "./");
}
