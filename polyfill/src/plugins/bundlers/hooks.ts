/** The plugins for Rollup and for esbuild. Vite needs both. */
import { readFile } from "node:fs/promises";
import { basename } from "node:path";
import type { Plugin as EsbuildPlugin, Loader, OnLoadResult } from "esbuild";
import type { Plugin as RollupPlugin } from "vite";
import { isPositioned } from "../../text/errors.ts";
import { jsxExtension } from "../options.ts";
import { BundlerRun, type Settings } from "./bundler-run.ts";

/** The file that a module's id names, if it is for us to compile. */
export type Select = (id: string) => string | undefined;

/** Whether a bundler reads this type of module as a program, not as text or an asset. */
const isProgram = (type = "js"): boolean => /^(?:[jt]sx?|default)$/.test(type);

/** With the order "pre", it runs ahead of JSX plugins that are listed earlier. */
export function rollupHooks(
  select: Select,
  settings: Settings,
  order: "pre" | null = "pre",
): RollupPlugin {
  // A dev server warns once, however often it reads the configurations again.
  const warnedOf = new Set<string>();
  let run = new BundlerRun(settings, warnedOf);
  const readConfigsAgain = (): void => {
    run = new BundlerRun(settings, warnedOf);
  };
  return {
    name: "native-jsx",
    buildStart: readConfigsAgain,
    watchChange: readConfigsAgain,
    transform: {
      order,
      filter: { id: new RegExp(`${jsxExtension}(?:[?#]|$)`) },
      handler(code, id, module?: { moduleType?: string; attributes?: { type?: string } }) {
        const file = isProgram(module?.moduleType ?? module?.attributes?.type) && select(id);
        if (!file) return null;
        for (const config of run.configFilesFor(file)) this.addWatchFile(config);
        try {
          return run.compile(code, file, (message) => this.warn(message)) ?? null;
        } catch (error) {
          if (!isPositioned(error)) throw error;
          const { message, filename, line, column } = error;
          return this.error({ message, loc: { file: filename, line, column: column - 1 } });
        }
      },
    },
    resolveId: {
      order: "post",
      async handler(id, importer, options) {
        const file = importer && run.find(id, importer);
        // Rollup's own rules come after every plugin, and must come first.
        return file && !(await this.resolve(id, importer, options)) ? file : null;
      },
    },
  };
}

/** As in esbuild, the longest extension that has a loader decides. */
function loaderFor(file: string, loaders: Record<string, Loader> = {}): Loader | undefined {
  const parts = basename(file).split(".");
  const extensions = parts.map((_, index) => `.${parts.slice(index + 1).join(".")}`);
  return extensions.map((extension) => loaders[extension]).find(Boolean);
}

function loadForEsbuild(run: BundlerRun, source: string, file: string): OnLoadResult {
  const warnings: { text: string }[] = [];
  try {
    const compiled = run.compile(source, file, (text) => warnings.push({ text }));
    if (!compiled) return {};
    const map = compiled.map && Buffer.from(JSON.stringify(compiled.map)).toString("base64");
    const link = map ? `\n//# sourceMappingURL=data:application/json;base64,${map}` : "";
    return { contents: compiled.code + link, loader: "js", warnings };
  } catch (error) {
    if (!isPositioned(error)) throw error;
    const { message, line, column } = error;
    return { errors: [{ text: message, location: { file, line, column: column - 1 } }] };
  }
}

/** It resolves nothing, since esbuild reads specifiers as TypeScript does. */
export function esbuildHooks(select: Select, react: boolean | undefined): EsbuildPlugin {
  return {
    name: "native-jsx",
    setup(build) {
      const settings = { react, jsxImportSource: build.initialOptions.jsxImportSource };
      let run = new BundlerRun(settings);
      build.onStart(() => {
        run = new BundlerRun(settings);
      });
      build.onLoad(
        { filter: new RegExp(`${jsxExtension}$`), namespace: "file" },
        async (module) => {
          const type = module.with?.type ?? loaderFor(module.path, build.initialOptions.loader);
          const file = isProgram(type) && select(module.path + module.suffix);
          if (!file) return undefined;
          const result = loadForEsbuild(run, await readFile(file, "utf8"), file);
          return { ...result, watchFiles: [file, ...run.configFilesFor(file)] };
        },
      );
    },
  };
}
