/** Resolution for `require`. No hook would see all of it: some releases keep `require.resolve` back. */

import { chosenConfig, isDependency } from "../../project/files.ts";
import { takeJsxBackFromTsx } from "./beside-tsx.ts";
import { project } from "./cached-compile.ts";
import { type CommonJSModule, loader } from "./require-hook.ts";
import { isFinal } from "./resolve.ts";
import { findForRequire, findLocal } from "./resolve-fallback.ts";

const { extname, isAbsolute, resolve } = process.getBuiltinModule("node:path");

// Tools look into `require.extensions` to learn what they may load.
function addExtensions(): string[] {
  const added = [".jsx", ".tsx", ".ts"].filter((extension) => !loader._extensions[extension]);
  for (const extension of added) {
    loader._extensions[extension] = (loading, path) => loader._extensions[".js"](loading, path);
  }
  return added;
}

function withoutExtensions(extensions: string[], action: () => string): string {
  const { _extensions, _pathCache } = loader;
  loader._extensions = { ..._extensions };
  loader._pathCache = Object.create(null);
  for (const extension of extensions) delete loader._extensions[extension];
  try {
    return action();
  } finally {
    Object.assign(loader, { _extensions, _pathCache });
  }
}

/** Node asks in the name of an importer, by its `id` alone, for the hint in an error. */
const isForHint = (parent?: CommonJSModule | null): boolean =>
  Boolean(parent && !parent.filename && isAbsolute(parent.id));

const hasSuffixes = (importer: string): boolean =>
  project.lookupOptionsFor(importer).moduleSuffixes.length > 0;

export function installRequireResolution(): void {
  // A wrong TSX_TSCONFIG_PATH is refused now, and not at the first alias.
  chosenConfig();
  const added = addExtensions();
  const resolveFilename = loader._resolveFilename;

  loader._resolveFilename = function (specifier, parent, isMain, options) {
    // tsx is registered after this loader, and nothing tells when.
    takeJsxBackFromTsx();
    const ask = (name: string) => resolveFilename.call(this, name, parent, isMain, options);
    const [folder] = Array.isArray(options?.paths) ? options.paths : [];
    const importer = (!folder && parent?.filename) || resolve(folder ?? "", "[entry].js");
    try {
      // It was an `import`, for which ./config means config.ts and not config.json.
      const local = parent?.wasModule && findLocal(specifier, importer);
      const file = ask(local || specifier);
      if (local || !added.includes(extname(file)) || specifier.endsWith(extname(file))) return file;
      // In a package, util.ts must not hide util/index.js. Elsewhere, util.ios.ts may hide it.
      if (isDependency(file)) return withoutExtensions(added, () => ask(specifier));
      return hasSuffixes(importer) ? ask(findLocal(specifier, importer) ?? file) : file;
    } catch (error) {
      if (isForHint(parent) || isFinal(error)) throw error;
      return ask(findForRequire(specifier, importer, error));
    }
  };
}
