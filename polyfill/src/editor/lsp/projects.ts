import { statSync } from "node:fs";
import { join } from "node:path";
import type { API } from "typescript/async";
import type { Config, JsxOptions } from "../../typecheck/compiler.ts";
import { mayBeJsx } from "../../typecheck/import-source.ts";

interface ParsedConfig extends Pick<Config, "fileNames" | "options"> {
  projectReferences?: Config["references"] | undefined;
}

async function referencedOptions(
  api: API<true>,
  root: ParsedConfig,
): Promise<Map<string, JsxOptions>> {
  const options = new Map<string, JsxOptions>();
  const paths = new Set(root.projectReferences?.map(({ path }) => path));
  for (const path of paths) {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) continue;
    const config = await api.parseConfigFile(stats.isFile() ? path : join(path, "tsconfig.json"));
    for (const name of config.fileNames) options.set(name, config.options);
    for (const reference of config.projectReferences ?? []) paths.add(reference.path);
  }
  return options;
}

/** Each file of a server's projects that may have JSX, with the options of the one that owns it. */
export async function optionsByFile(api: API<true>): Promise<Map<string, JsxOptions>> {
  const snapshot = await api.getCurrentLanguageServerSnapshot();
  const found = new Map<string, JsxOptions>();
  try {
    const projects = snapshot.getProjects();
    // An open file that no configuration takes in is in a project without one.
    const configured = projects.filter(({ configFileName }) => configFileName);
    for (const { program, parsedCommandLine: config, configFileName } of new Set([
      ...configured,
      ...projects,
    ])) {
      const roots = new Set<string>(configFileName ? config.fileNames : []);
      const owners = await referencedOptions(api, config);
      for (const name of (await program.getSourceFileNames()).filter(mayBeJsx)) {
        if (roots.has(name)) found.set(name, config.options);
        else if (!found.has(name)) found.set(name, owners.get(name) ?? config.options);
      }
    }
  } finally {
    void snapshot.dispose().catch(() => {});
  }
  return found;
}
