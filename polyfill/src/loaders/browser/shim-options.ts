/** Tells es-module-shims how to find a module, and how to get its text without JSX. */
import { isNamedForJsx, isTsx } from "../../text/file-kinds.ts";
import { compileModule } from "./compile.ts";
import { loaderURL, ownModules } from "./own-modules.ts";

type SourceHook = NonNullable<ESMSInitOptions["source"]>;

const inlineSources = new Map<string, string>();

/** Gives an inline script a URL, by which it is imported and named in errors. */
export function addInlineSource(source: string, number: number): string {
  const url = new URL(`#jsx-script-${number}`, document.URL).href;
  inlineSources.set(url, source);
  return url;
}

async function compile(source: string, url: string): Promise<string> {
  return (await compileModule(source, url)) ?? `${source}\n//# sourceURL=${url}`;
}

function loadError(url: string, parent: string | undefined, reason: string): TypeError {
  return new TypeError(`Cannot load ${url}${parent ? `, imported by ${parent}` : ""}: ${reason}`);
}

/** Servers disagree on the media type of a .jsx file, so any will do but that of a fallback page. */
async function fetchJSX(url: string, options: RequestInit, parent?: string): Promise<Response> {
  const response = await fetch(url, options).catch((error: Error) => {
    throw loadError(url, parent, error.message);
  });
  if (!response.ok) throw loadError(url, parent, `the server answered ${response.status}`);
  if (response.headers.get("content-type")?.startsWith("text/html")) {
    throw loadError(url, parent, "the server answered with an HTML page");
  }
  return response;
}

const loadSource: SourceHook = async (url, options, parent, loadOther) => {
  const inline = inlineSources.get(url);
  if (inline !== undefined) {
    return { url: document.baseURI, type: "js", source: await compile(inline, url) };
  }
  const path = new URL(url).pathname.toLowerCase();
  if (isNamedForJsx(path) && !isTsx(path)) {
    const response = await fetchJSX(url, options, parent);
    return {
      url: response.url,
      type: "js",
      source: await compile(await response.text(), response.url),
    };
  }
  const loaded = isTsx(path) ? undefined : await loadOther(url, options, parent);
  if (!loaded || loaded.type === "ts") {
    throw loadError(url, parent, "native-jsx/browser takes no TypeScript. Use `native-jsx build`.");
  }
  const { type, source } = loaded;
  if (type !== "js" || typeof source !== "string") return loaded;
  return { ...loaded, source: (await compileModule(source, loaded.url)) ?? source };
};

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
