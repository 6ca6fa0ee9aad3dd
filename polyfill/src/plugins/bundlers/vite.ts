import { createUnplugin } from "unplugin";
import type { DevEnvironment } from "vite";
import { reactRuntime } from "../../compile/desugar/react-form.ts";
import { selectFile } from "./filter.ts";
import type { Options } from "./options.ts";
import { createHooks } from "./plugin.ts";

function usesToReact({ moduleGraph }: DevEnvironment): boolean {
  // As the dependency optimizer names it, or as it is in the package.
  const adapter = /\/(?:native-jsx_react|polyfill\/dist\/render\/react)\.js$/;
  return [...moduleGraph.idToModuleMap.values()].some(
    ({ file, importers }) => importers.size > 0 && adapter.test(file ?? ""),
  );
}

export default function nativeJSX(options: Options = {}): { name: string } {
  let root = process.cwd();
  const hooks = () => createHooks(options, () => root);
  const inner = () => createUnplugin<void, false>(hooks).vite();
  return createUnplugin<void, false>(() => ({
    ...hooks(),
    vite: {
      // Workers and the search for dependencies run without the project's plugins. Left alone,
      // they would take JSX for React's.
      config: () => ({
        worker: { plugins: () => [inner()] },
        // A linked package must find the runtime, and a linked runtime the project's React.
        ...(options.react && {
          resolve: { dedupe: ["native-jsx", "react"] },
          optimizeDeps: { include: [reactRuntime] },
        }),
      }),
      configEnvironment: () => ({ optimizeDeps: { rolldownOptions: { plugins: [inner()] } } }),
      configResolved(config) {
        root = config.root;
      },
      // Where React holds a wrapper from toReact, Fast Refresh would accept an edit to the
      // component and then show nothing. So such edits pass on to the importers.
      hotUpdate() {
        if (options.react && !usesToReact(this.environment)) return;
        const runtime = this.environment.moduleGraph.getModuleById("/@react-refresh");
        for (const module of runtime?.importers ?? []) {
          if (module.id && selectFile(module.id, options, root)) module.isSelfAccepting = false;
        }
      },
    },
  })).vite();
}
