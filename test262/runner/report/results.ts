import type { Clause } from "../clauses.ts";
import { causes, type Expectations } from "../expectations.ts";
import type { Host, Mode } from "../host.ts";
import type { NamedHost } from "../load-host.ts";
import type { Failure, Failures } from "../run-suite.ts";
import type { Test } from "../suite.ts";

export const causeTitles = { ...causes, unexpected: "Not expected" };

export type Cause = keyof typeof causeTitles;

export interface HostRun {
  host: NamedHost & { expected: Expectations };
  failures: Failures;
  surprises: string[];
}

/** One way in which a test failed. The details are those of the first of its modes. */
export interface Actual extends Pick<Failure, "output" | "diagnostics" | "repaired"> {
  modes: Mode[];
  message: string;
}

export interface FailedTest extends Pick<Test, "path" | "esid" | "description" | "source"> {
  expected: string;
  actual: Actual[];
  cause: Cause;
  reason: string;
}

export interface HostResult extends Omit<Host, "run"> {
  name: string;
  passed: number;
  failures: FailedTest[];
  surprises: string[];
}

export interface ClauseResult extends Omit<Clause, "element"> {
  tests: number;
}

/** What `--json` writes. */
export interface Summary {
  date: string;
  node: string;
  tests: number;
  hosts: HostResult[];
}

/** The content of the report's results.json. */
export interface Results extends Summary {
  clauses: ClauseResult[];
}

/** The causes for which some test fails on one of `hosts`. */
export function causesAmong(hosts: HostResult[]): Cause[] {
  return (Object.keys(causeTitles) as Cause[]).filter((cause) =>
    hosts.some((host) => host.failures.some((test) => test.cause === cause)),
  );
}

function expectedOf({ negative }: Test, { kind }: Host): string {
  if (kind === "parser" && negative?.phase !== "parse") return "The file is accepted.";
  if (!negative) return "Every assertion holds.";
  const when =
    negative.phase === "parse" ? "before anything runs" : `in the ${negative.phase} phase`;
  return `${negative.type} ${when}.`;
}

function actualOf(failed: Failure[]): Actual[] {
  const byMessage = new Map<string, Actual>();
  for (const { mode, failure: message, output, diagnostics, repaired } of failed) {
    const actual = byMessage.get(message) ?? { modes: [], message, output, diagnostics, repaired };
    actual.modes.push(mode);
    byMessage.set(message, actual);
  }
  return [...byMessage.values()];
}

function hostResult(tests: Test[], { host, failures, surprises }: HostRun): HostResult {
  const failed = tests.flatMap((test): FailedTest[] => {
    const verdicts = failures.get(test.path);
    if (!verdicts) return [];
    const expected = expectedOf(test, host);
    const actual = actualOf(verdicts);
    const { cause, reason } = host.expected.get(test.path) ?? {
      cause: "unexpected" as const,
      reason: "The host's file of expected failures does not list it.",
    };
    const { path, esid, description, source } = test;
    return [{ path, esid, description, expected, actual, cause, reason, source }];
  });
  const { name, title, kind, version, options } = host;
  return {
    name,
    title,
    kind,
    version,
    options,
    passed: tests.length - failed.length,
    failures: failed,
    surprises,
  };
}

const kinds: Host["kind"][] = ["engine", "polyfill", "compiler", "parser"];

export function summarize(tests: Test[], runs: HostRun[]): Summary {
  return {
    date: new Date().toISOString(),
    node: process.versions.node,
    tests: tests.length,
    hosts: runs
      .map((run) => hostResult(tests, run))
      .sort((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind)),
  };
}

export function collectResults(clauses: Clause[], tests: Test[], runs: HostRun[]): Results {
  const stray = tests.find(({ esid }) => !clauses.some(({ id }) => id === esid));
  if (stray) throw new Error(`${stray.path}: spec.emu has no clause "${stray.esid}".`);
  return {
    ...summarize(tests, runs),
    clauses: clauses
      .map(({ id, title }) => ({
        id,
        // Several clauses are called "Early Errors".
        title: clauses.some((other) => other.title === title && other.id !== id)
          ? `${title} (${id})`
          : title,
        tests: tests.filter(({ esid }) => esid === id).length,
      }))
      .filter((clause) => clause.tests > 0),
  };
}
