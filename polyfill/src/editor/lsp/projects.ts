import { statSync } from "node:fs";
import { join } from "node:path";
import type { API } from "typescript/async";
import type { Config, JsxOptions } from "../../typecheck/compiler.ts";
import { mayBeJsx } from "../../typecheck/import-source.ts";

interface ParsedConfig extends Pick<Config, "fileNames" | "options"> {
  projectReferences?: Config["references"] | undefined;
}

/** Asks the typed server which files its projects hold. */
export class Projects {
  private readonly api: API<true>;
  /** As found last. */
  private options = new Map<string, JsxOptions>();

  constructor(api: API<true>) {
    this.api = api;
  }

  /** Each file that may have JSX, with the options of the project that owns it. */
  async optionsByFile(): Promise<Map<string, JsxOptions>> {
    const snapshot = await this.api.getCurrentLanguageServerSnapshot();
    const found = new Map<string, JsxOptions>();
    try {
      for (const { program, parsedCommandLine: config } of snapshot.getProjects()) {
        const imported = (await program.getSourceFileNames()).filter(mayBeJsx);
        const roots = new Set<string>(config.fileNames);
        const isAnyNew = imported.some((name) => !roots.has(name) && !this.options.has(name));
        const owners = isAnyNew ? await this.referencedOptions(config) : this.options;
        for (const name of imported) {
          if (roots.has(name)) found.set(name, config.options);
          else if (!found.has(name)) found.set(name, owners.get(name) ?? config.options);
        }
      }
    } finally {
      void snapshot.dispose().catch(() => {});
    }
    this.options = found;
    return found;
  }

  private async referencedOptions(root: ParsedConfig): Promise<Map<string, JsxOptions>> {
    const options = new Map<string, JsxOptions>();
    const paths = new Set(root.projectReferences?.map(({ path }) => path));
    for (const path of paths) {
      const stats = statSync(path, { throwIfNoEntry: false });
      if (!stats) continue;
      const config = await this.api.parseConfigFile(
        stats.isFile() ? path : join(path, "tsconfig.json"),
      );
      for (const name of config.fileNames) options.set(name, config.options);
      for (const reference of config.projectReferences ?? []) paths.add(reference.path);
    }
    return options;
  }
}
