/** Which configuration governs which file. */
import { type LanguageOptions, languageOptionsOf } from "../compile/language-options.ts";
import {
  configsAbove,
  forgetPackages,
  fs,
  isDependency,
  manifestAbove,
  memoized,
  typeScriptMajor,
} from "./files.ts";
import { type Config, readConfig } from "./read-config.ts";
import { Resolver } from "./resolver.ts";

const { dirname, join, resolve } = process.getBuiltinModule("node:path");

/** The options that change which file a path means. Each root is absolute, and ends in a slash. */
export interface LookupOptions {
  moduleSuffixes: string[];
  rootDirs: string[];
}

/** A quick look, which saves most programs from loading the library that reads a configuration. */
function mayHaveLookupOptions(path: string): boolean {
  try {
    return /moduleSuffixes|rootDirs|extends|references|\0/.test(fs.readFileSync(path, "latin1"));
  } catch {
    // It is reported where its options matter.
    return false;
  }
}

/** Reads each configuration once. A new instance sees changes, also those to a package.json. */
export class Project {
  readonly #above = memoized(configsAbove);
  readonly #ownerOf = memoized((file) => this.#findOwner(file));
  readonly #mayHaveLookupOptions = memoized((folder) =>
    this.#inReachOf(join(folder, "[file]")).some(mayHaveLookupOptions),
  );
  readonly #lookupOptionsOf = memoized((file) => this.#findLookupOptions(file));
  readonly #typeScriptAt = memoized(typeScriptMajor);
  readonly #resolver: Resolver = new Resolver(this);
  readonly #filesOf = memoized(() => new Set<string>());
  readonly #read = memoized((path): Config | Error => {
    try {
      return readConfig(path, this.#filesOf(path));
    } catch (error) {
      return error as Error;
    }
  });

  constructor() {
    forgetPackages();
  }

  /** Each of `paths`, followed by what it references. */
  *#withReferences(paths: string[], seen = new Set<string>()): Generator<Config | Error> {
    for (const path of paths) {
      if (seen.has(path)) continue;
      seen.add(path);
      const config = this.#read(path);
      // Packages publish configurations that extend what is not installed.
      if (config instanceof Error && isDependency(path)) continue;
      yield config;
      if (!(config instanceof Error)) yield* this.#withReferences(config.references, seen);
    }
  }

  /**
   * The nearest configuration that includes the file, as in an editor; or a broken one that might.
   * Of a project and one that it references, TypeScript gives the file to the latter.
   */
  #findOwner(file: string): Config | Error | undefined {
    for (const path of this.#above(dirname(file))) {
      const family = [...this.#withReferences([path])];
      const owner = [...family.slice(1), ...family.slice(0, 1)].find(
        (config) => !(config instanceof Error) && config.includes(file),
      );
      const found = owner ?? family.find((config) => config instanceof Error);
      if (found) return found;
    }
    return undefined;
  }

  /** The error is returned, as the file may not depend on any option. */
  languageOptionsFor(file: string): LanguageOptions | Error | undefined {
    const owner = this.#ownerOf(file);
    if (!owner || owner instanceof Error) return owner;
    const language = languageOptionsOf(owner.options, this.#typeScriptAt(dirname(file)));
    const canImport = (specifier: string): boolean => this.#resolver.canImport(specifier, file);
    // A package's shared configuration may name a library that this project has never had.
    const { jsxImportSource: library } = language;
    const isMeant =
      library && (owner.setsItself("jsxImportSource") || canImport(`${library}/jsx-runtime`));
    return { ...language, jsxImportSource: isMeant ? library : undefined, canImport };
  }

  /**
   * For watchers: each file whose content can change what `file` or its specifiers mean. That is
   * its package.json, and each configuration in reach with all that it extends, even a broken one.
   */
  configFilesFor(file: string): string[] {
    const paths = new Set<string>();
    Array.from(this.#withReferences(this.#inReachOf(file), paths));
    const configs = [...paths].flatMap((path) => [...this.#filesOf(path)]);
    const manifest = manifestAbove(dirname(file));
    return [...new Set(manifest ? [...configs, manifest] : configs)];
  }

  lookupOptionsFor(importer: string): LookupOptions {
    return this.#lookupOptionsOf(importer);
  }

  #findLookupOptions(file: string): LookupOptions {
    const mayHaveAny = !isDependency(file) && this.#mayHaveLookupOptions(dirname(file));
    const [config] = mayHaveAny ? this.configsFor(file) : [];
    if (!config || config instanceof Error) return { moduleSuffixes: [], rootDirs: [] };
    const { moduleSuffixes = [], rootDirs = [] } = config.options;
    const absolute = (root: string) => join(resolve(dirname(config.path), root), "/");
    return { moduleSuffixes, rootDirs: rootDirs.map(absolute) };
  }

  #inReachOf(file: string): string[] {
    const folders = isDependency(file) ? [dirname(file)] : [dirname(file), process.cwd()];
    return folders.flatMap((folder) => this.#above(folder));
  }

  /**
   * Where to look for aliases, the best first. Scripts and tests often lie outside `include`, and
   * a workspace's file may use the aliases of the project that is being run.
   */
  *configsFor(file: string): Generator<Config | Error> {
    const owner = this.#ownerOf(file);
    if (owner) yield owner;
    for (const config of this.#withReferences(this.#inReachOf(file))) {
      if (config !== owner) yield config;
    }
  }
}
