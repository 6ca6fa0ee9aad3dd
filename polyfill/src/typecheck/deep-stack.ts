/**
 * TypeScript 5 and 6 recurse on Node's stack, which holds about a hundred levels of desugared JSX.
 * Only a thread can be given a larger one, so a job that overflows is done again in one.
 */
import { once } from "node:events";
import { parentPort, Worker, workerData } from "node:worker_threads";
import { checkProject } from "./check-project.ts";
import { SetupError } from "./compiler.ts";
import { emitDeclarations } from "./emit-declarations.ts";

const jobs = { checkProject, emitDeclarations };
type Jobs = typeof jobs;

/** Enough for the deepest nesting that the parser allows. */
const stackSizeMb = 256;

const isOverflow = (error: unknown): boolean =>
  error instanceof RangeError && error.message.includes("call stack");

const run = (job: keyof Jobs, input: unknown): unknown => jobs[job](input as never);

export async function atAnyDepth<Job extends keyof Jobs>(
  job: Job,
  input: Parameters<Jobs[Job]>[0],
): Promise<ReturnType<Jobs[Job]>> {
  try {
    return run(job, input) as ReturnType<Jobs[Job]>;
  } catch (error) {
    if (!isOverflow(error)) throw error;
  }
  const worker = new Worker(new URL(import.meta.url), {
    workerData: { job, input },
    resourceLimits: { stackSizeMb },
  });
  const [{ result, refusal }] = await once(worker, "message");
  if (refusal) throw new SetupError(refusal);
  return result;
}

// This file is the thread's program too.
if (parentPort && workerData?.job) {
  try {
    parentPort.postMessage({ result: run(workerData.job, workerData.input) });
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    parentPort.postMessage({ refusal: error.message });
  }
}
