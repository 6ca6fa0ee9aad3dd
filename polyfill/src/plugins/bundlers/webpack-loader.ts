/** A loader in webpack's style, which Rspack and Turbopack run too. */
import { dirname, join, sep } from "node:path";
import type { LoaderContext } from "webpack";
import { isReactEntry } from "../../render/react/patch-react.ts";
import { isPositioned } from "../../text/errors.ts";
import { OffsetMap } from "../../text/offset-map.ts";
import { decodeMappings, type SourceMap, sourceMap } from "../../text/source-map.ts";
import { checkReactOnly, sourceFile } from "../options.ts";
import { BundlerRun } from "./bundler-run.ts";
import { isTurbopack, type Loaded, runNextsCompiler } from "./react-compiler.ts";

export interface Options {
  /** Makes elements that React takes as they are, with no call of `toReact`. */
  react?: boolean | undefined;
}

type Context = LoaderContext<Options>;

/** Rules may differ in their options, so a build has a run with the switch and one without. */
const runs = { plain: new WeakMap<object, BundlerRun>(), react: new WeakMap<object, BundlerRun>() };

const warnedInTurbopack = new Set<string>();

function runFor({ _compilation: build }: Context, react: boolean): BundlerRun {
  // Turbopack does not say when a build begins, so there each file reads the configurations anew.
  if (!build) return new BundlerRun({ react }, warnedInTurbopack);
  const known = react ? runs.react : runs.plain;
  if (!known.has(build)) known.set(build, new BundlerRun({ react }));
  return known.get(build) as BundlerRun;
}

function isAsset({ _module: module, loaders }: Context): boolean {
  const makesAsset = /[\\/](?:raw|file|url)-loader[\\/]/;
  return (
    Boolean(module?.type?.startsWith("asset")) || loaders.some(({ path }) => makesAsset.test(path))
  );
}

/** A disk cache must learn of a configuration that changes, and of one that appears. */
function dependOnConfigs(context: Context, run: BundlerRun, file: string): void {
  const isInProject = (path: string): boolean => path.startsWith(context.rootContext + sep);
  const existing = run.configFilesFor(file);
  // Turbopack fails at a path outside its root, of which we know only that it holds the project.
  for (const path of isTurbopack(context) ? existing.filter(isInProject) : existing) {
    context.addDependency(path);
  }
  for (let inner = file; isInProject(inner); inner = dirname(inner)) {
    for (const name of ["tsconfig.json", "jsconfig.json"]) {
      const path = join(dirname(inner), name);
      if (!existing.includes(path)) context.addMissingDependency(path);
    }
  }
}

/** The place is in the message, and our stack would only bury it. */
const withoutStack = (error: Error): Error => Object.assign(error, { hideStack: true, stack: "" });

/** Leads our `map` of `code` on through an earlier loader's, if that holds its one source. */
function leadOn(map: SourceMap, code: string, earlierMap: object | string): SourceMap {
  const earlier: Partial<SourceMap> =
    typeof earlierMap === "string" ? JSON.parse(earlierMap) : earlierMap;
  const { sources = [], sourcesContent, mappings } = earlier;
  const original = sourcesContent?.[0];
  if (sources.length !== 1 || !original || !mappings) return map;
  const [input = ""] = map.sourcesContent;
  const ofInput = decodeMappings(mappings, input, original, OffsetMap.identity());
  const offsets = decodeMappings(map.mappings, code, input, ofInput);
  return sourceMap(map.sources[0] as string, original, code, offsets);
}

/** Gives undefined for a module that we leave alone. */
async function load(context: Context, ...input: Loaded): Promise<Loaded | undefined> {
  const react = checkReactOnly(context.getOptions(), "the conditions of a rule");
  const { resourcePath: file, resourceQuery } = context;
  const isOurs = sourceFile(file + resourceQuery) || (react && isReactEntry(file));
  if (!isOurs || isAsset(context)) return undefined;

  const run = runFor(context, react);
  dependOnConfigs(context, run, file);
  const [source, earlierMap] = react ? await runNextsCompiler(context, ...input) : input;
  const compiled = run.compile(source, file, (message) =>
    context.emitWarning(withoutStack(new Error(message))),
  );
  // Next.js's compiler has its own turn at a file that we leave alone.
  if (!compiled) return undefined;
  const { code, map } = compiled;
  if (!map || !earlierMap) return [code, map ?? earlierMap];
  return [code, leadOn(map, code, earlierMap)];
}

/** Asks for bytes. As text, an asset would lose its byte-order mark, and all that is not UTF-8. */
export const raw = true;

export default function nativeJSX(this: unknown, bytes: Uint8Array, map?: object | string): void {
  const context = this as Context;
  const done = context.async() as (error: unknown, ...output: unknown[]) => void;
  load(context, Buffer.from(bytes).toString(), map).then(
    (output) => done(null, ...(output ?? [bytes, map])),
    (error) => done(isPositioned(error) ? withoutStack(error) : error),
  );
}
