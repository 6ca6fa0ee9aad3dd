import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { constants, createContext, runInContext, SourceTextModule } from "node:vm";
import { executeAll, type Realm } from "./execute.ts";

function createRealm(): Realm {
  const context = createContext(constants.DONT_CONTEXTIFY);
  const modules = new Map<string, SourceTextModule>();
  function load(identifier: string): SourceTextModule {
    const module =
      modules.get(identifier) ??
      new SourceTextModule(readFileSync(identifier, "utf8"), { identifier, context });
    modules.set(identifier, module);
    return module;
  }
  return {
    global: runInContext("globalThis", context),
    evalScript: (code) => runInContext(code, context, { timeout: 10_000 }),
    async importModule(path) {
      const module = load(path);
      await module.link((specifier, { identifier }) =>
        load(specifier.startsWith(".") ? join(dirname(identifier), specifier) : `${specifier}.js`),
      );
      await module.evaluate({ timeout: 10_000 });
    },
  };
}

// To test262, a rejection that nothing handles is not a failure.
process.on("unhandledRejection", () => {});
executeAll(createRealm).then(console.log, console.error);
