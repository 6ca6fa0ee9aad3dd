import type { Clause } from "../clauses.ts";
import type { HostRun } from "../command.ts";
import { causes } from "../expectations.ts";
import type { Host, Mode } from "../host.ts";
import type { Test } from "../suite.ts";

export const causeTitles = { ...causes, unexpected: "Not expected" };

export type Cause = keyof typeof causeTitles;

export interface FailedTest extends Pick<Test, "path" | "esid" | "description" | "source"> {
  expected: string;
  actual: { modes: Mode[]; message: string }[];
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

/** The content of results.json. */
export interface Results {
  date: string;
  node: string;
  tests: number;
  clauses: ClauseResult[];
  hosts: HostResult[];
}

function expectedOf({ negative }: Test): string {
  if (!negative) return "Every assertion holds.";
  const when =
    negative.phase === "parse" ? "before anything runs" : `in the ${negative.phase} phase`;
  return `${negative.type} ${when}.`;
}

function hostResult(tests: Test[], { host, failures, surprises }: HostRun): HostResult {
  const failed = tests.flatMap((test): FailedTest[] => {
    const verdicts = failures.get(test.path);
    if (!verdicts) return [];
    const actual = [...new Set(verdicts.map(({ failure }) => failure))].map((message) => ({
      modes: verdicts.filter(({ failure }) => failure === message).map(({ mode }) => mode),
      message,
    }));
    const { cause, reason } = host.expected.get(test.path) ?? {
      cause: "unexpected" as const,
      reason: "The host's file of expected failures does not list it.",
    };
    const { path, esid, description, source } = test;
    return [{ path, esid, description, expected: expectedOf(test), actual, cause, reason, source }];
  });
  const { name, title, kind, version } = host;
  return {
    name,
    title,
    kind,
    version,
    passed: tests.length - failed.length,
    failures: failed,
    surprises,
  };
}

const kinds: Host["kind"][] = ["engine", "polyfill", "compiler"];

export function collectResults(clauses: Clause[], tests: Test[], runs: HostRun[]): Results {
  const stray = tests.find(({ esid }) => !clauses.some(({ id }) => id === esid));
  if (stray) throw new Error(`${stray.path}: spec.emu has no clause "${stray.esid}".`);
  return {
    date: new Date().toISOString(),
    node: process.versions.node,
    tests: tests.length,
    clauses: clauses
      .map(({ id, title }) => ({
        id,
        title,
        tests: tests.filter(({ esid }) => esid === id).length,
      }))
      .filter((clause) => clause.tests > 0),
    hosts: runs
      .map((run) => hostResult(tests, run))
      .sort((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind)),
  };
}
