import { posix } from "node:path";
import { setImmediate } from "node:timers/promises";
import type { NativeRealm } from "../engine/realm.ts";
import { type Execute, runInBatch } from "./batch.ts";
import type { Files } from "./files.ts";
import type { RunTests } from "./host.ts";
import { compileEach, describeThrown, type Outcome, type Program } from "./in-engine/protocol.ts";

async function execute(
  Realm: typeof NativeRealm,
  program: Program,
  modules: Files,
): Promise<Outcome> {
  const printed: string[] = [];
  const realm = new Realm({
    print: (line) => printed.push(line),
    loadModule(specifier, referrer) {
      const name = posix.join(posix.dirname(referrer), specifier);
      const source = modules[name];
      if (source === undefined) throw new Error(`Found no module ${name}`);
      return { name, source };
    },
  });
  try {
    for (const script of program.scripts) realm.evalScript(script);
    // The realm has no timers, so its jobs have all run once the host's have.
    const idle = setImmediate();
    if (program.module && !(await Promise.race([realm.importModule(program.module), idle]))) {
      throw new Error("The module never finished.");
    }
    await idle;
    return { printed };
  } catch (thrown) {
    return { error: describeThrown(thrown), printed };
  }
}

export function executeNatively(Realm: typeof NativeRealm): Execute {
  return async (programs, modules) => {
    const outcomes: Outcome[] = [];
    for (const program of programs) outcomes.push(await execute(Realm, program, modules));
    return outcomes;
  };
}

/** Runs the tests as they are on engine262 with JSX, each in a new realm. */
export function runNative(Realm: typeof NativeRealm): RunTests {
  return runInBatch(
    compileEach(({ text }) => text),
    executeNatively(Realm),
  );
}
