/** Specifiers as TypeScript's `bundler` resolution reads them. Callers ask Node, or their tool, first. */

import {
  extensionsWhere,
  isDeclaration,
  isPlainJavaScript,
  isTypeScript,
  kindOf,
} from "../text/file-kinds.ts";
import { enclosingPackage, isDependency, isFile, memoized, readPackage, statOf } from "./files.ts";
import { installedAbove, packageFolder, packageTargets } from "./packages.ts";
import type { Project } from "./project.ts";
import type { Config } from "./read-config.ts";

const { delimiter, dirname, extname, isAbsolute, join, relative, resolve, sep } =
  process.getBuiltinModule("node:path");
const { isBuiltin } = process.getBuiltinModule("node:module");

export const isPath = (specifier: string): boolean =>
  /^\.\.?(?:[\\/]|$)/.test(specifier) || isAbsolute(specifier);

const isBuiltDependency = (file: string): boolean => isDependency(file) && isPlainJavaScript(file);

const impliedInSource = [...extensionsWhere(({ format }) => !format), ".json"];
// What a package has built is likelier to run than the sources beside it.
const impliedInPackage = [...new Set([".js", ".json", ...impliedInSource])];

/** The files that the name of a JavaScript file may stand for, the likeliest first. */
const sourceExtensions = memoized((extension): string[] => {
  const written = kindOf(extension);
  if (!written || written.typescript) return [];
  const others = extensionsWhere((kind) => kind !== written && kind.output === written.output);
  return written.plain ? others : [...new Set([".tsx", ...others])];
});

/** What a path may mean, when its extension is missing or is that of the compiled file. */
function variantsOf(path: string, suffixes: string[]): string[] {
  const extension = extname(path);
  const stem = path.slice(0, path.length - extension.length);
  const implied = isDependency(path) ? impliedInPackage : impliedInSource;
  const named = (start: string) => (end: string) =>
    [...suffixes, ""].map((suffix) => start + suffix + end);
  return [
    ...sourceExtensions(extension).flatMap(named(stem)),
    ...(extension ? suffixes.map((suffix) => stem + suffix + extension) : []),
    ...implied.flatMap(named(path)),
  ];
}

function findFile(path: string, importer: string, suffixes: string[]): string | undefined {
  // A package's JavaScript may probe for a file of its own, and must not meet its sources.
  const isHidden = (file: string) =>
    isBuiltDependency(importer) && isDependency(file) && isTypeScript(file);
  const variant = (base: string) =>
    variantsOf(base, suffixes).find((file) => !isHidden(file) && isFile(file));
  const stats = statOf(path);
  if (stats?.isFile()) return path;
  const file = /[\\/]$/.test(path) ? undefined : variant(path);
  if (file || !stats) return file;
  const { main } = readPackage(path)?.manifest ?? {};
  const entry = typeof main === "string" ? join(path, main) : undefined;
  if (entry && isFile(entry)) return entry;
  return (
    (entry && (variant(entry) ?? variant(join(entry, "index")))) ?? variant(join(path, "index"))
  );
}

/** `rootDirs` are one folder to TypeScript. This gives the same place in each of the others. */
function inOtherRoots(path: string, roots: string[]): string[] {
  const [own] = roots.filter((root) => path.startsWith(root)).sort((a, b) => b.length - a.length);
  return own
    ? roots.filter((root) => root !== own).map((root) => root + path.slice(own.length))
    : [];
}

/** A package's map names what is built into `outDir`. */
function beforeBuild(target: string, { path, options }: Config): string[] {
  if (!options.outDir) return [];
  const rest = relative(resolve(dirname(path), options.outDir), target);
  return rest.startsWith("..") ? [] : [resolve(dirname(path), options.rootDir ?? "", rest)];
}

export class Resolver {
  readonly #project: Project;

  /** By name or scope, so that all the specifiers of an alias such as `@/` share one search. */
  readonly #installedFrom = memoized((folder) => memoized((name) => installedAbove(name, folder)));

  constructor(project: Project) {
    this.#project = project;
  }

  configsFor(importer: string): Iterable<Config | Error> {
    return isBuiltDependency(importer) ? [] : this.#project.configsFor(importer);
  }

  #firstFile(paths: string[], importer: string): string | undefined {
    const { moduleSuffixes } = this.#project.lookupOptionsFor(importer);
    for (const path of paths) {
      const file = findFile(path, importer, moduleSuffixes);
      if (file) return file;
    }
    return undefined;
  }

  /** By its path. One that ends in a slash or a dot means a folder. */
  findByPath(specifier: string, importer: string): string | undefined {
    const end = /(?:^|[\\/])\.{0,2}$/.test(specifier) ? sep : "";
    const path = join(resolve(dirname(importer), specifier), end);
    const roots = isAbsolute(specifier) ? [] : this.#project.lookupOptionsFor(importer).rootDirs;
    return this.#firstFile([path, ...inOtherRoots(path, roots)], importer);
  }

  findByAlias(specifier: string, importer: string): string | undefined {
    for (const config of this.configsFor(importer)) {
      if (config instanceof Error) return undefined;
      const file = this.#firstFile(config.aliasTargets(specifier), importer);
      if (file) return file;
    }
    return undefined;
  }

  findInPackage(specifier: string, importer: string, conditions: readonly string[]) {
    const [config] = this.configsFor(importer);
    const owner = config instanceof Error ? undefined : config;
    const all = [...conditions, ...(owner?.options.customConditions ?? [])];
    const targets = packageTargets(specifier, dirname(importer), all);
    const sources = owner ? targets.flatMap((target) => beforeBuild(target, owner)) : [];
    return this.#firstFile([...targets, ...sources], importer);
  }

  find(specifier: string, importer: string, conditions: readonly string[]): string | undefined {
    if (isPath(specifier)) {
      const file = this.findByPath(specifier, importer);
      return file ?? (isAbsolute(specifier) ? this.findByAlias(specifier, importer) : undefined);
    }
    const globalFolders = process.env.NODE_PATH?.split(delimiter).filter(Boolean) ?? [];
    return (
      this.findByAlias(specifier, importer) ??
      this.findInPackage(specifier, importer, conditions) ??
      (isDependency(importer)
        ? undefined
        : this.#firstFile(
            globalFolders.map((folder) => resolve(folder, specifier)),
            importer,
          ))
    );
  }

  /** False where a specifier leads to nothing, or to types alone. */
  canImport(specifier: string, importer: string): boolean {
    if (isBuiltin(specifier) || (URL.canParse(specifier) && !isAbsolute(specifier))) return true;
    return ["import", "require"].some((kind) => {
      const file = this.find(specifier, importer, ["node", "module-sync", kind]);
      return file !== undefined && !isDeclaration(file);
    });
  }

  /** Only what needs no answer from Node first: a path, or an alias that is no package's name. */
  findLocal(specifier: string, importer: string): string | undefined {
    if (isPath(specifier)) return this.findByPath(specifier, importer);
    if (isBuiltin(specifier) || /^#|^(?:data|https?):/.test(specifier)) return undefined;
    const file = this.findByAlias(specifier, importer);
    return file && !this.#isPackage(specifier, dirname(importer)) ? file : undefined;
  }

  #isPackage(specifier: string, folder: string): boolean {
    const [first = ""] = specifier.split("/", 1);
    const own = String(enclosingPackage(folder)?.manifest.name);
    const mayBe =
      process.versions.pnp || own.startsWith(first) || this.#installedFrom(folder)(first);
    return Boolean(mayBe && packageFolder(specifier, folder));
  }

  /** What was tried in vain beyond Node's own rules, a sentence each. */
  explainAliases(specifier: string, importer: string): string[] {
    const notes: string[] = [];
    for (const config of isPath(specifier) ? [] : this.configsFor(importer)) {
      if (config instanceof Error) return [...notes, `No alias was read from ${config.message}`];
      const targets = config.aliasTargets(specifier).join(", ");
      if (!targets) continue;
      const pattern = matchingPattern(specifier, Object.keys(config.options.paths ?? {}));
      const rule = pattern === undefined ? "The baseUrl" : `The alias "${pattern}"`;
      notes.push(`${rule} in ${config.path} led to ${targets}, where no file is.`);
    }
    return notes;
  }
}

/** An exact pattern wins, and then the one with most before its `*`. */
function matchingPattern(specifier: string, patterns: string[]): string | undefined {
  if (patterns.includes(specifier)) return specifier;
  return patterns
    .filter((pattern) => {
      const [prefix = "", suffix] = pattern.split("*");
      return suffix !== undefined && specifier.startsWith(prefix) && specifier.endsWith(suffix);
    })
    .sort((a, b) => b.indexOf("*") - a.indexOf("*"))[0];
}
