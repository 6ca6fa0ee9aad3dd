/** Specifiers as TypeScript's `bundler` resolution reads them. Callers ask Node, or their tool, first. */
import {
  enclosingPackage,
  isDependency,
  isPlainJavaScript,
  isTypeScript,
  memoized,
} from "./files.ts";
import { findFile } from "./find-file.ts";
import { installedAbove, packageFolder, packageTargets } from "./packages.ts";
import type { Project } from "./project.ts";
import type { Config } from "./read-config.ts";

const { delimiter, dirname, isAbsolute, join, relative, resolve, sep } =
  process.getBuiltinModule("node:path");
const { isBuiltin } = process.getBuiltinModule("node:module");

export const isPath = (specifier: string): boolean =>
  /^\.\.?(?:[\\/]|$)/.test(specifier) || isAbsolute(specifier);

const isBuiltDependency = (file: string): boolean => isDependency(file) && isPlainJavaScript(file);

/** A package's JavaScript may probe for a file of its own, and must not meet its sources. */
const acceptedBy = (importer: string) => (file: string) =>
  !(isBuiltDependency(importer) && isDependency(file) && isTypeScript(file));

function firstFile(paths: string[], importer: string): string | undefined {
  for (const path of paths) {
    const file = findFile(path, acceptedBy(importer));
    if (file) return file;
  }
  return undefined;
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

  /** By its path. One that ends in a slash or a dot means a folder. */
  findByPath(specifier: string, importer: string): string | undefined {
    const end = /(?:^|[\\/])\.{0,2}$/.test(specifier) ? sep : "";
    return firstFile([join(resolve(dirname(importer), specifier), end)], importer);
  }

  findByAlias(specifier: string, importer: string): string | undefined {
    for (const config of this.configsFor(importer)) {
      if (config instanceof Error) return undefined;
      const file = firstFile(config.aliasTargets(specifier), importer);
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
    return firstFile([...targets, ...sources], importer);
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
        : firstFile(
            globalFolders.map((folder) => resolve(folder, specifier)),
            importer,
          ))
    );
  }

  /** Only what needs no answer from Node first: a path, or an alias that is no package's name. */
  findLocal(specifier: string, importer: string): string | undefined {
    if (isPath(specifier)) return this.findByPath(specifier, importer);
    if (isBuiltin(specifier) || /^#|^(?:data|https?):/.test(specifier) || process.versions.pnp) {
      return undefined;
    }
    const file = this.findByAlias(specifier, importer);
    return file && !this.#isPackage(specifier, dirname(importer)) ? file : undefined;
  }

  #isPackage(specifier: string, folder: string): boolean {
    const [first = ""] = specifier.split("/", 1);
    const own = String(enclosingPackage(folder)?.manifest.name);
    const mayBe = own.startsWith(first) || this.#installedFrom(folder)(first);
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
