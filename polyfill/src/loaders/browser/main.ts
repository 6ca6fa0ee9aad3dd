// Runs the JSX scripts of a page. es-module-shims reads its options as it starts, so they come first.
import "./shim-options.ts";
import "es-module-shims";
import { explainSyntaxError } from "./compile.ts";
import { addInlineSource } from "./shim-options.ts";

function addImportMap({ text }: HTMLScriptElement): void {
  try {
    importShim.addImportMap(JSON.parse(text));
  } catch {
    // The browser has read the same map, and has reported what is wrong with it.
  }
}

/** Modules run from blob URLs, which is how a browser names them when an export is missing. */
function nameFiles(error: unknown): unknown {
  if (!(error instanceof SyntaxError)) return error;
  // Firefox has these two, and puts the place nowhere else.
  const { fileName, lineNumber } = error as { fileName?: string; lineNumber?: number };
  if (fileName?.startsWith("blob:")) error.message += ` (${fileName}:${lineNumber})`;
  const { _r: loads } = importShim as unknown as { _r: Record<string, { b?: string; u: string }> };
  for (const { b: blobURL, u: url } of Object.values(loads)) {
    if (blobURL) error.message = error.message.replaceAll(blobURL, () => url);
  }
  return error;
}

/** Runs the page's JSX scripts in order. As with module scripts, one that fails stops no other. */
async function runScripts(): Promise<void> {
  // A dynamic import rejects with the engine's own error, which may name no place.
  addEventListener("unhandledrejection", async ({ reason }) => {
    const explained = await explainSyntaxError(reason);
    if (explained) reportError(explained);
  });
  document.querySelectorAll<HTMLScriptElement>("script[type=importmap]").forEach(addImportMap);
  const scripts = document.querySelectorAll<HTMLScriptElement>('script[type="text/jsx"]');
  for (const [index, script] of scripts.entries()) {
    const { src, integrity, text } = script;
    if (src && integrity) importShim.addImportMap({ integrity: { [src]: integrity } });
    try {
      await importShim(src || addInlineSource(text, index + 1));
    } catch (error) {
      reportError((await explainSyntaxError(error)) ?? nameFiles(error));
    }
  }
}

if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", runScripts);
else runScripts();
