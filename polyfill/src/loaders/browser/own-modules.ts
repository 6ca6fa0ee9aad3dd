/**
 * The entries that a page may import without an import map. Each is bundled from `source`, below
 * src/, into `file`, beside the loader, and is fetched only if the page imports it.
 */
export const ownModules = [
  { name: "native-jsx", source: "index.ts", file: "browser/index.js" },
  { name: "native-jsx/dom", source: "render/dom.ts", file: "browser/dom.js" },
  { name: "native-jsx/html", source: "render/html.ts", file: "browser/html.js" },
];

/** The whole compiler, with the reference parser. Most pages never need it. */
export const parserModule = { source: "compile/compile.ts", file: "browser/parser.js" };

/** A module has no current script, so a page that imports the loader maps the names itself. */
export const loaderURL = (globalThis.document?.currentScript as HTMLScriptElement | null)?.src;
