import { type Mode, modesOf, type RunTests, type Verdict } from "./host.ts";
import { repairedTwin } from "./repair.ts";
import type { Test } from "./suite.ts";

export interface Failure extends Verdict {
  failure: string;
  /** The source of the repaired twin, if that is what failed. */
  repaired?: string;
}

/** How each test failed in the modes in which it did, by path. */
export type Failures = Map<string, Failure[]>;

/**
 * A negative test passes only if its repaired twin is accepted. Otherwise a host would pass it by
 * rejecting all JSX, or some other part of the file.
 */
export async function runSuite(run: RunTests, tests: Test[]): Promise<Failures> {
  const negatives = tests.filter((test) => test.negative?.phase === "parse");
  const twins = new Map(negatives.map((test) => [test, repairedTwin(test)]));
  const all = await run([...tests, ...twins.values()]);
  const verdicts = new Map(all.map((verdict) => [`${verdict.mode} ${verdict.path}`, verdict]));

  function failureOf({ path }: Test, mode: Mode): Failure | undefined {
    const verdict = verdicts.get(`${mode} ${path}`);
    if (!verdict) throw new Error(`The host gave no result for ${path} in ${mode} mode.`);
    return verdict.failure === undefined ? undefined : (verdict as Failure);
  }

  function failureOfTwin(test: Test, mode: Mode): Failure | undefined {
    const twin = twins.get(test);
    const failed = twin && failureOf(twin, mode);
    if (!failed) return undefined;
    const failure = `Rejected even with its mistake repaired. ${failed.failure}`;
    return { ...failed, path: test.path, failure, repaired: twin.source };
  }

  const failures: Failures = new Map();
  for (const test of tests) {
    const failed = modesOf(test).flatMap(
      (mode) => failureOf(test, mode) ?? failureOfTwin(test, mode) ?? [],
    );
    if (failed.length > 0) failures.set(test.path, failed);
  }
  return failures;
}
