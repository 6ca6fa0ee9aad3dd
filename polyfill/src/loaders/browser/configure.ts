import { loaderURL, ownModules } from "./own-modules.ts";
import { loadSource } from "./source.ts";

if (typeof document === "undefined") {
  throw new Error("native-jsx/browser needs a page. In Node or Deno, use native-jsx/register.");
}
if (Object.hasOwn(window, "importShim")) {
  throw new Error(
    "native-jsx/browser holds its own es-module-shims, and this page has loaded one already. " +
      "Load native-jsx/browser once, and es-module-shims not at all.",
  );
}

window.esmsInitOptions = {
  ...window.esmsInitOptions,
  shimMode: true,
  // Otherwise the page's own listeners would get a second DOMContentLoaded and load.
  noLoadEventRetriggers: true,
  source: loadSource,
  resolve(specifier, parent, resolveByImportMap) {
    try {
      return resolveByImportMap(specifier, parent);
    } catch (error) {
      const own = ownModules.find(({ name }) => name === specifier);
      if (own && loaderURL) return new URL(own.file, loaderURL).href;
      throw error;
    }
  },
};
