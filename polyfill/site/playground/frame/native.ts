// The frame that runs the code as it was typed, on engine262 with JSX.
import { type Module, NativeRealm } from "../../../../test262/engine/realm.ts";
import { exportValue, insert } from "../insertions.ts";
import { filename } from "../messages.ts";
import { cannotImport, offeredModules } from "../offered-modules.ts";
import { checkLoop } from "./guard-loops.ts";
import { serve } from "./serve.ts";

// A short program is never stopped, however slow the machine.
const stepsPerCheck = 10_000;
let steps = 0;

function checkStep(line: number): void {
  if (++steps % stepsPerCheck !== 0) return;
  try {
    checkLoop();
  } catch (error) {
    throw Object.assign(error as Error, { place: { line } });
  }
}

function withValueExported(realm: NativeRealm, source: string): string {
  const { ECMAScriptCode, LocalExportEntries, IndirectExportEntries } = realm.parseModule(
    source,
    filename,
  );
  const exported = [...LocalExportEntries, ...IndirectExportEntries].map(
    (entry) => entry.ExportName,
  );
  const last = ECMAScriptCode.ModuleBody?.ModuleItemList.findLast(
    ({ type }) => type === "ExpressionStatement",
  );
  if (!last || exported.includes("default")) return source;
  return insert(source, exportValue(source, last.location.startIndex, last.location.endIndex));
}

serve((source) => {
  function loadModule(name: string): Module {
    if (name === filename) return { name, source: program };
    const exports = offeredModules.get(name);
    if (!exports) throw new SyntaxError(cannotImport(name));
    return { name, exports };
  }
  const globals = {
    alert,
    console,
    document,
    setTimeout,
    clearTimeout,
    setInterval,
    clearInterval,
  };
  const realm = new NativeRealm({ globals, loadModule, reportRejections: true, onStep: checkStep });
  const program = withValueExported(realm, source);
  return realm.importModule(filename);
});
