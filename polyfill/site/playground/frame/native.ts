// The frame that runs the code as it was typed, on engine262 with JSX.
import { type Module, NativeRealm } from "../../../../test262/engine/realm.ts";
import { cannotImport, filename, offeredModules } from "../protocol.ts";
import { checkLoop, run } from "./run.ts";

// A short program is never stopped, however slow the machine.
const stepsPerCheck = 10_000;
let steps = 0;
let currentLine = 1;

function atCurrentLine(error: unknown): Error {
  return Object.assign(error as Error, { place: { line: currentLine } });
}

function checkStep(line: number): void {
  currentLine = line;
  if (++steps % stepsPerCheck !== 0) return;
  try {
    checkLoop();
  } catch (error) {
    throw atCurrentLine(error);
  }
}

run((program) => {
  function loadModule(name: string): Module {
    if (name === filename) return { name, source: program };
    const exports = offeredModules.get(name);
    if (!exports) throw atCurrentLine(new SyntaxError(cannotImport(name)));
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
  return realm.importModule(filename);
});
