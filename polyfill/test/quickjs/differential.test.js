// The polyfill's output runs on QuickJS as it was released. So the engine's own faults are on both
// sides, and a hook that changed the meaning of plain JavaScript would be on one.
import { buildQuickJS } from "../../../test262/quickjs/build.ts";
import { runInEngine, shellEngine } from "../../../test262/runner/engine.ts";
import { compareWithPolyfill } from "../engine/differential.js";

function runOn({ shell }) {
  return (...input) => runInEngine(shellEngine("embedded.ts", shell, ["--test262"]), ...input);
}

await compareWithPolyfill({
  count: 1500,
  withJSX: runOn(buildQuickJS()),
  withoutJSX: runOn(buildQuickJS({ jsx: false })),
});
