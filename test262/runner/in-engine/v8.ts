import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setImmediate } from "node:timers/promises";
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
      // The realm has no timers, so its jobs have all run once Node's have.
      const isStuck = await Promise.race([
        module.evaluate({ timeout: 10_000 }),
        setImmediate(true),
      ]);
      if (isStuck) throw new Error("The module never finished.");
    },
  };
}

// To test262, a rejection that nothing handles is not a failure.
process.on("unhandledRejection", () => {});
executeAll(createRealm).then(console.log, console.error);
