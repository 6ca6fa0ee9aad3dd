/** React Compiler reads JSX, so it must have had a file before we compile it. */
import { createRequire } from "node:module";
import { join } from "node:path";
import type { LoaderContext } from "webpack";
import { memoized } from "../../project/files.ts";

const requireIn = (root: string): NodeJS.Require => createRequire(join(root, "package.json"));

export function hasReactCompiler(root: string): boolean {
  try {
    return Boolean(requireIn(root).resolve("babel-plugin-react-compiler"));
  } catch {
    return false;
  }
}

/** The loader through which Next.js runs React Compiler. It leaves JSX as it is. */
interface CompilerLoader {
  loader: string;
  options: unknown;
}

type Context = LoaderContext<unknown>;

export const isTurbopack = (context: Context): boolean =>
  Boolean(process.env.TURBOPACK) && !context._compilation;

function loaderInChain({ loaders, loaderIndex }: Context): CompilerLoader | undefined {
  const found = loaders.slice(0, loaderIndex).find(({ options }) => {
    const { transformMode, reactCompilerPlugins } = Object(options);
    return transformMode === "standalone" && reactCompilerPlugins;
  });
  return found && { loader: found.path, options: found.options };
}

/** Turbopack tells a loader nothing of the others, so this asks Next.js what it would use. */
function loaderInConfig(isDev: boolean): (root: string) => Promise<CompilerLoader | undefined> {
  return memoized(async (root) => {
    if (!hasReactCompiler(root)) return undefined;
    const require = requireIn(root);
    const phase = isDev ? "phase-development-server" : "phase-production-build";
    const config = await require("next/dist/server/config").default(phase, root, { silent: true });
    const { getReactCompilerLoader } = require("next/dist/build/get-babel-loader-config");
    return getReactCompilerLoader(config.reactCompiler, root, false, undefined, isDev);
  });
}

const forDevelopment = loaderInConfig(true);
const forProduction = loaderInConfig(false);

async function loaderFor(context: Context): Promise<CompilerLoader | undefined> {
  if (!isTurbopack(context)) return loaderInChain(context);
  if (context.target !== "web") return undefined;
  const forRoot = context.mode === "development" ? forDevelopment : forProduction;
  const found = await forRoot(context.rootContext);
  if (!found) return undefined;
  // The edge runtime counts as the web too, but its Server Components cannot run compiled code.
  const react = await context.getResolve({})(context.rootContext, "react");
  return `${react}`.endsWith(".react-server.js") ? undefined : found;
}

export type Loaded = [code: string, map?: object | string | undefined];

/**
 * Next.js runs React Compiler after all of a project's loaders, so this runs it early. When its
 * turn comes, the compiler passes over a file that it has compiled.
 */
export async function runNextsCompiler(context: Context, ...input: Loaded): Promise<Loaded> {
  const found = await loaderFor(context);
  if (!found) return input;
  const { default: load } = requireIn(context.rootContext)(found.loader);
  return new Promise((resolve, reject) => {
    const callback = (error: unknown, ...output: Loaded) =>
      error ? reject(error) : resolve(output);
    const overrides = {
      getOptions: { value: () => found.options },
      async: { value: () => callback },
    };
    load.apply(Object.create(context, overrides), input);
  });
}
