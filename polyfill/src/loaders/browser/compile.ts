/** Compiles with the scanner alone, and fetches the reference parser only if that is not enough. */
import type * as Compiler from "../../compile/compile.ts";
import { desugar } from "../../compile/desugar/desugar.ts";
import { objectLiteralForm } from "../../compile/desugar/object-literal.ts";
import { scanAlone } from "../../syntax/scan-alone.ts";
import { OffsetMap } from "../../text/offset-map.ts";
import { sourceMap } from "../../text/source-map.ts";
import { loaderURL, parserModule } from "./own-modules.ts";

/** By URL, the sources in which only the JSX has been checked. */
const unchecked = new Map<string, string>();

// A classic script from another origin has no URL of its own to import from.
const loadCompiler = (): Promise<typeof Compiler> =>
  // @ts-expect-error: the build writes this file, and a user's bundler must see its name.
  loaderURL ? import(new URL(parserModule.file, loaderURL).href) : import("./browser/parser.js");

async function withoutJsx(
  source: string,
  url: string,
): Promise<Pick<Compiler.Compiled, "code" | "map">> {
  const parsed = scanAlone(source);
  if (!parsed) {
    const { compile } = await loadCompiler();
    return compile(source, { filename: url, sourceMap: true, validate: false });
  }
  const identity = OffsetMap.identity(parsed.tokenStarts);
  const { code, offsets } = desugar(parsed, objectLiteralForm(parsed), identity);
  return { code, map: offsets ? sourceMap(url, source, code, offsets) : null };
}

/** Undefined for a source without JSX, which keeps its own source map. */
export async function compileModule(source: string, url: string): Promise<string | undefined> {
  const { code, map } = await withoutJsx(source, url);
  unchecked.set(url, source);
  if (code === source) return undefined;
  const mapURL = `data:application/json;charset=utf-8,${encodeURIComponent(JSON.stringify(map))}`;
  return `${code}\n//# sourceURL=${url}\n//# sourceMappingURL=${mapURL}`;
}

/** If `error` comes from a mistake in the code around JSX: that mistake, with its place. */
export async function explainSyntaxError(error: unknown): Promise<unknown> {
  if (!(error instanceof SyntaxError) || "reason" in error) return undefined;
  const compiler = await loadCompiler().catch(() => undefined);
  for (const [url, source] of unchecked) {
    try {
      compiler?.compile(source, { filename: url });
      unchecked.delete(url);
    } catch (explained) {
      // The page may have caught this module's error. Another import shows whether it is `error`.
      const ownError = await importShim(url).then(() => "", String);
      if (ownError === String(error)) return explained;
    }
  }
  return undefined;
}
