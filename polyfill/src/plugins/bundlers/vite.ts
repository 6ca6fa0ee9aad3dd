import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import type { DepOptimizationOptions, DevEnvironment, Plugin, ResolvedConfig } from "vite";
import { reactRuntime } from "../../compile/desugar/react-form.ts";
import { isDependency } from "../../project/files.ts";
import { isNamedForJsx } from "../../text/file-kinds.ts";
import { checkOptions, type Options, selectFile } from "../options.ts";
import type { Settings } from "./bundler-run.ts";
import { esbuildHooks, rollupHooks, type Select } from "./hooks.ts";
import { hasReactCompiler } from "./react-compiler.ts";

/** The plugins through which Vite runs Babel: Rolldown's, React's up to 5, and vite-plugin-babel. */
const babelPlugins = ["@rolldown/plugin-babel", "vite:react-babel", "babel-plugin"];

/** On a server and in tests, it is Node that loads React, and no plugin sees that. */
const patchOnLoad = new URL("../../render/react/patch-on-load.js", import.meta.url).href;

const rustCompilerWarning =
  "native-jsx: React Compiler's port to Rust cannot run before the switch, and so finds no JSX. " +
  "Use reactCompilerPreset with @rolldown/plugin-babel in place of the option compiler.";

/** What React's and Preact's plugins have told Oxc or, before Vite 8, esbuild. */
function jsxImportSourceIn({ oxc, esbuild }: ResolvedConfig): string | undefined {
  return Object(Object(oxc).jsx).importSource ?? Object(esbuild).jsxImportSource;
}

/**
 * Compiles ahead of all other plugins. But React Compiler must see the JSX, so in a project that
 * has it, .jsx and .tsx files are compiled after Babel, wherever the user has listed that.
 */
function compiling(select: Select, react: boolean | undefined) {
  const settings: Settings = { react };
  let waitsForBabel = (_file: string): boolean => false;
  function selectIf(waits: boolean): Select {
    return (id) => {
      const file = select(id);
      return file && waitsForBabel(file) === waits ? file : undefined;
    };
  }
  return {
    ...rollupHooks(selectIf(false), settings),
    enforce: "pre" as const,
    configResolved(config: ResolvedConfig): void {
      settings.jsxImportSource = jsxImportSourceIn(config);
      if (!react) return;
      const plugins = config.plugins as Plugin[];
      if (plugins.some(({ name }) => name === "vite:react-compiler")) {
        config.logger.warnOnce(rustCompilerWarning);
      }
      const last = plugins.findLastIndex(
        ({ name, enforce, transform }) =>
          babelPlugins.includes(name) && enforce === "pre" && transform,
      );
      if (last === -1 || !hasReactCompiler(config.root)) return;
      waitsForBabel = isNamedForJsx;
      const { resolveId, ...hooks } = rollupHooks(selectIf(true), settings, null);
      plugins.splice(last + 1, 0, { ...hooks, name: "native-jsx:after-babel" });
    },
  };
}

/** Only Vite's own search for dependencies can follow a glob, so it must get to read such a file. */
function importsByGlob(file: string): boolean {
  if (!isNamedForJsx(file) || isDependency(file)) return false;
  return readFileSync(file, "utf8").includes("import.meta.glob");
}

/** Vite searches for dependencies and bundles them without the project's plugins. */
function optimizing(select: Select, options: Options, context: unknown): DepOptimizationOptions {
  // Vite bundles them anew when a plugin's name changes.
  const name = `native-jsx ${inspect(options, { breakLength: Infinity })}`;
  const { meta } = (context ?? {}) as { meta?: { rolldownVersion?: string } };
  if (meta?.rolldownVersion) {
    return { rolldownOptions: { plugins: [{ ...rollupHooks(select, options), name }] } };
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
        ...(react && process.env.VITEST && { test: { execArgv: [`--import=${patchOnLoad}`] } }),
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
      compiler.configResolved(config);
    },
    async configureServer() {
      if (react) await import(patchOnLoad);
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
