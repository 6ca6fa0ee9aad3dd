// The thread of `checkAtAnyDepth`. It answers with the diagnostics, or with why the check cannot run.
import { parentPort, workerData } from "node:worker_threads";
import { checkProject } from "./check-project.ts";
import { SetupError } from "./compiler.ts";

try {
  parentPort?.postMessage(checkProject(workerData));
} catch (error) {
  if (!(error instanceof SetupError)) throw error;
  parentPort?.postMessage(error.message);
}
