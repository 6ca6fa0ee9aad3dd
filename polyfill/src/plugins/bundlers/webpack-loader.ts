/** A loader in webpack's style, which Rspack and Turbopack run too. */
import { dirname, join } from "node:path";
import remapping from "@jridgewell/remapping";
import type { LoaderContext } from "webpack";
import { Project } from "../../project/project.ts";
import { isReactEntry } from "../../render/react/patch-react.ts";
import { isPositioned } from "../../text/errors.ts";
import { compileForBundler } from "./bundled-module.ts";
import { checkOptions, sourceFile } from "./options.ts";
import { type Loaded, runNextsCompiler } from "./react-compiler.ts";

export interface Options {
  /** Makes elements that React takes as they are, with no call of `toReact`. */
  react?: boolean | undefined;
}

type Context = LoaderContext<Options>;

const projects = new WeakMap<object, Project>();

/** One for each build. Turbopack does not say when a build begins, so there each file has its own. */
function projectFor({ _compilation: build = {} }: { _compilation?: object | undefined }): Project {
  if (!projects.has(build)) projects.set(build, new Project());
  return projects.get(build) as Project;
}

function reactOption(context: Context): boolean {
  const { react = false, ...others } = context.getOptions();
  const [name] = Object.keys(others);
  if (name !== undefined) {
    throw new TypeError(
      `native-jsx: unknown option "${name}". It takes react. To choose files, use the rule's conditions.`,
    );
  }
  checkOptions({ react });
  return react;
}

function isAsset({ _module: module, loaders }: Context): boolean {
  const makesAsset = /[\\/](?:raw|file|url)-loader[\\/]/;
  return (
    Boolean(module?.type?.startsWith("asset")) || loaders.some(({ path }) => makesAsset.test(path))
  );
}

/** A disk cache must learn of a configuration that changes, and of one that appears. */
function dependOnConfigs(context: Context, project: Project, file: string): void {
  const existing = project.configFilesFor(file);
  for (const path of existing) context.addDependency(path);
  for (
    let folder = dirname(file);
    folder.startsWith(context.rootContext);
    folder = dirname(folder)
  ) {
    for (const path of [join(folder, "tsconfig.json"), join(folder, "jsconfig.json")]) {
      if (!existing.includes(path)) context.addMissingDependency(path);
    }
    if (folder === dirname(folder)) break;
  }
}

async function load(context: Context, ...input: Loaded): Promise<Loaded> {
  const react = reactOption(context);
  const { resourcePath: file, resourceQuery } = context;
  const isOurs = sourceFile(file + resourceQuery) || (react && isReactEntry(file));
  if (!isOurs || isAsset(context)) return input;

  const project = projectFor(context);
  dependOnConfigs(context, project, file);
  const [source, earlierMap] = react ? await runNextsCompiler(context, ...input) : input;
  const compiled = compileForBundler(project, source, file, react);
  // Next.js's compiler has its own turn at a file that we leave alone.
  if (!compiled) return input;
  const { code, map } = compiled;
  if (!map || !earlierMap) return [code, map ?? earlierMap];
  return [code, { ...remapping([map, earlierMap] as Parameters<typeof remapping>[0], () => null) }];
}

export default function nativeJSX(this: unknown, source: string, map?: object | string): void {
  const context = this as Context;
  const done = context.async() as (error: unknown, ...output: Partial<Loaded>) => void;
  load(context, source, map).then(
    (output) => done(null, ...output),
    // The place is in the message, and our stack would only bury it.
    (error) => done(isPositioned(error) ? Object.assign(error, { hideStack: true }) : error),
  );
}
