import { tokenizer, tokTypes } from "acorn";
import { loadEngine } from "../../../test262/engine/build.ts";
import { runInEngine, v8 } from "../../../test262/runner/engine.ts";
import { executeNatively } from "../../../test262/runner/run-native.ts";
import { compareWithPolyfill, refused } from "./differential.js";

const NativeRealm = await loadEngine();
const isEnginePattern = new NativeRealm().evalScript(
  "(pattern) => { try { return !!RegExp(pattern) } catch { return false } }",
);

/** A damaged tag can turn into a pattern such as `/{/`, which needs Annex B. engine262 lacks that. */
function needsAnnexBPattern(code) {
  try {
    const tokens = [...tokenizer(code, { ecmaVersion: "latest" })];
    const patterns = tokens.filter(({ type }) => type === tokTypes.regexp);
    return !patterns.every(({ value }) => isEnginePattern(value.pattern));
  } catch {
    return false;
  }
}

await compareWithPolyfill({
  count: 500,
  withJSX: executeNatively(NativeRealm),
  withoutJSX: (...input) => runInEngine(v8, ...input),
  isEngineFault: ({ native, output }) => native === refused && needsAnnexBPattern(output),
});
