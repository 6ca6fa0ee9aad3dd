import type { Test } from "./suite.ts";

export type Mode = "sloppy" | "strict" | "module";

/** The outcome of one test in one mode. */
export interface Verdict {
  path: string;
  mode: Mode;
  /** What happened instead, if the test failed. It must be the same in every run. */
  failure?: string;
  /** The code that a compiler made of a test that failed. */
  output?: string;
  /** What a command printed as it refused the test, or crashed on it. */
  diagnostics?: string;
}

export type RunTests = (tests: Test[]) => Promise<Verdict[]>;

/** What the tests run on: the default export of a module for `--host`. */
export interface Host {
  title: string;
  kind: "engine" | "polyfill" | "compiler" | "parser";
  version: string;
  /** How the tool is configured, for the report: a command line, or data that JSON can hold. */
  options?: unknown;
  run: RunTests;
}

/** The failure of a host that finds no syntax error where the test has one. */
export const wronglyAccepted = "Wrongly accepted.";

/** What such a test throws when it runs. */
export const evaluatedGuard = "Test262: This statement should not be evaluated.";

export function modesOf({ flags }: Test): Mode[] {
  if (flags.includes("module")) return ["module"];
  if (flags.includes("onlyStrict")) return ["strict"];
  return flags.includes("noStrict") || flags.includes("raw") ? ["sloppy"] : ["sloppy", "strict"];
}
