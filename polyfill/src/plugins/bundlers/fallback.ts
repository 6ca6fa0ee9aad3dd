import { isAbsolute } from "node:path";
import type { Project } from "../../project/project.ts";
import { Resolver } from "../../project/resolver.ts";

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
