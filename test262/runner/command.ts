// What `npm run test262` and `npm run conformance` share.
import { relative } from "node:path";
import { type LoadedHost, loadHost } from "./load-host.ts";
import { withProgress } from "./progress.ts";
import { type Failures, runSuite } from "./run-suite.ts";
import type { Test } from "./suite.ts";
import { findSurprises } from "./surprises.ts";

export interface HostRun {
  host: LoadedHost;
  failures: Failures;
  surprises: string[];
}

function printRun({ host, failures, surprises }: HostRun, total: number, seconds: number): void {
  for (const surprise of surprises) console.log(surprise);
  const verdict =
    surprises.length === 0
      ? "as expected"
      : `${surprises.length} not as listed in ${relative(".", host.expectedFile)}`;
  const passed = `${total - failures.size} of ${total} tests pass`;
  console.log(`${host.title} (${host.version}): ${passed}, ${verdict} (${seconds.toFixed(1)} s)`);
}

/** Runs `tests` on each host in turn and prints the result. Any surprise fails the process. */
export async function runHosts(names: string[], tests: Test[]): Promise<HostRun[]> {
  // A missing host should stop the run at its start.
  const hosts: LoadedHost[] = [];
  for (const name of names) hosts.push(await loadHost(name));

  const runs: HostRun[] = [];
  for (const [index, host] of hosts.entries()) {
    const start = performance.now();
    const failures = await withProgress(`Running ${host.name}`, index, hosts.length, () =>
      runSuite(host.run, tests),
    );
    const run = { host, failures, surprises: findSurprises(tests, failures, host.expected) };
    printRun(run, tests.length, (performance.now() - start) / 1000);
    if (run.surprises.length > 0) process.exitCode = 1;
    runs.push(run);
  }
  return runs;
}

/** Ends with status 2 and a message when the run could not be made at all. */
export function exitWithError(error: Error): void {
  console.error(error.message);
  process.exitCode = 2;
}
