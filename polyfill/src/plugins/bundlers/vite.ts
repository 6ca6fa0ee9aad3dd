import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import type { DepOptimizationOptions, DevEnvironment, Plugin, ResolvedConfig } from "vite";
import { reactRuntime } from "../../compile/desugar/react-form.ts";
import { isDependency } from "../../project/files.ts";
import { esbuildHooks, rollupHooks, type Select } from "./hooks.ts";
import { checkOptions, type Options, selectFile } from "./options.ts";
import { hasReactCompiler } from "./react-compiler.ts";

/** The plugins through which Vite runs Babel: Rolldown's, React's up to 5, and vite-plugin-babel. */
const babelPlugins = ["@rolldown/plugin-babel", "vite:react-babel", "babel-plugin"];

/**
 * Compiles ahead of all other plugins. But React Compiler must see the JSX, so in a project that
 * has it, .jsx and .tsx files are compiled after Babel, wherever the user has listed that.
 */
function compiling(
  select: Select,
  react: boolean | undefined,
): Plugin & { configResolved(config: ResolvedConfig): void } {
  let waitsForBabel = (_file: string): boolean => false;
  const selectIf =
    (waits: boolean): Select =>
    (id) => {
      const file = select(id);
      return file && waitsForBabel(file) === waits ? file : undefined;
    };
  return {
    ...rollupHooks(selectIf(false), react),
    enforce: "pre",
    configResolved({ root, plugins }: ResolvedConfig) {
      const last = plugins.findLastIndex(
        ({ name, enforce, transform }) =>
          babelPlugins.includes(name) && enforce === "pre" && transform,
      );
      if (!react || last === -1 || !hasReactCompiler(root)) return;
      waitsForBabel = (file) => file.endsWith("x");
      const { resolveId, ...hooks } = rollupHooks(selectIf(true), react, null);
      (plugins as Plugin[]).splice(last + 1, 0, { ...hooks, name: "native-jsx:after-babel" });
    },
  };
}

/** Only Vite's own search for dependencies can follow a glob, so it must get to read such a file. */
function importsByGlob(file: string): boolean {
  if (!file.endsWith("x") || isDependency(file)) return false;
  return readFileSync(file, "utf8").includes("import.meta.glob");
}

/** Vite searches for dependencies and bundles them without the project's plugins. */
function optimizing(select: Select, options: Options, context: unknown): DepOptimizationOptions {
  // Vite bundles them anew when a plugin's name changes.
  const name = `native-jsx ${inspect(options, { breakLength: Infinity })}`;
  const { meta } = (context ?? {}) as { meta?: { rolldownVersion?: string } };
  if (meta?.rolldownVersion) {
    return { rolldownOptions: { plugins: [{ ...rollupHooks(select, options.react), name }] } };
  }
  const selectUnlessGlob: Select = (id) => {
    const file = select(id);
    return file && !importsByGlob(file) ? file : undefined;
  };
  return {
    esbuildOptions: { plugins: [{ ...esbuildHooks(selectUnlessGlob, options.react), name }] },
  };
}

function usesToReact({ moduleGraph }: DevEnvironment): boolean {
  // As the dependency optimizer names it, or as it is in the package.
  const adapter = /\/(?:native-jsx_react|polyfill\/dist\/render\/react)\.js$/;
  return [...moduleGraph.idToModuleMap.values()].some(
    ({ file, importers }) => importers.size > 0 && adapter.test(file ?? ""),
  );
}

export default function nativeJSX(options: Options = {}): { name: string } {
  checkOptions(options);
  const { react } = options;
  let root = process.cwd();
  const select: Select = (id) => selectFile(id, options, root);
  const compiler = compiling(select, react);
  const plugin: Plugin = {
    ...compiler,
    config() {
      return {
        // Workers are built without the project's plugins too.
        worker: { plugins: () => [compiling(select, react)] },
        // A linked package must find the runtime, and a linked runtime the project's React.
        ...(react && { resolve: { dedupe: ["native-jsx", "react"] } }),
        optimizeDeps: {
          ...(react && { include: [reactRuntime] }),
          // For Vite 5, which has no environments. Neither it nor Vite 6 gives this hook a context.
          ...(this ? {} : optimizing(select, options, this)),
        },
      };
    },
    configEnvironment() {
      return { optimizeDeps: optimizing(select, options, this) };
    },
    configResolved(config) {
      root = config.root;
      compiler.configResolved.call(this, config);
    },
    // Where React holds a wrapper from toReact, Fast Refresh would accept an edit to the
    // component and then show nothing. So such edits pass on to the importers.
    hotUpdate() {
      if (react && !usesToReact(this.environment)) return;
      const runtime = this.environment.moduleGraph.getModuleById("/@react-refresh");
      for (const module of runtime?.importers ?? []) {
        if (module.id && select(module.id)) module.isSelfAccepting = false;
      }
    },
  };
  return plugin;
}
