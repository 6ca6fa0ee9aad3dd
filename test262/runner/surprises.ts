import { type Expectation, type Expectations, messagesIn } from "./expectations.ts";
import { evaluatedGuard, modesOf, wronglyAccepted } from "./host.ts";
import type { Failure, Failures } from "./run-suite.ts";
import type { Test } from "./suite.ts";

function matches(message: string, failure: string): boolean {
  const pieces = message.split("…").map((piece) => piece.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  const pattern = new RegExp(`^${pieces.join(".*")}$`, "s");
  // A list may also name an acceptance by what the test then throws.
  const asThrown = failure === wronglyAccepted ? `Thrown string: ${evaluatedGuard}` : failure;
  return pattern.test(failure) || pattern.test(asThrown);
}

const mostDiagnosticLines = 8;

/** A command most often says the same in each mode, so its words are shown once. */
function diagnosticsOf(failed: Failure[]): string[] {
  const lines = failed.find(({ diagnostics }) => diagnostics)?.diagnostics?.split("\n") ?? [];
  return lines.slice(0, mostDiagnosticLines).map((line) => `| ${line}`);
}

/** Lines for each mode in which a listed test does not fail as listed. */
function differences(test: Test, failed: Failure[], { how }: Expectation): string[] {
  if (how === undefined) return [];
  return modesOf(test).flatMap((mode) => {
    const listed = messagesIn(mode, how);
    const failure = failed.find((verdict) => verdict.mode === mode)?.failure;
    const isAsListed =
      failure === undefined ? listed.length === 0 : listed.some((one) => matches(one, failure));
    if (isAsListed) return [];
    return [`${mode}: ${failure ?? "passes"}`, `listed: ${listed.join(" or ") || "passes"}`];
  });
}

/** A message if `test` fails or passes unexpectedly, or fails in another way than listed. */
export function surpriseOf(
  test: Test,
  failed: Failure[] = [],
  expectation?: Expectation,
): string | undefined {
  const surprise = (title: string, lines: string[]): string | undefined =>
    lines.length > 0
      ? [`${title}: ${test.path}`, ...lines, ...diagnosticsOf(failed)].join("\n  ")
      : undefined;
  if (!expectation) {
    return surprise(
      "Unexpected failure",
      failed.map(({ mode, failure }) => `${mode}: ${failure}`),
    );
  }
  if (failed.length === 0) return surprise("Unexpected pass", [`listed as: ${expectation.reason}`]);
  return surprise("Different failure", differences(test, failed, expectation));
}

export function findSurprises(tests: Test[], failures: Failures, expected: Expectations): string[] {
  return tests.flatMap(
    (test) => surpriseOf(test, failures.get(test.path), expected.get(test.path)) ?? [],
  );
}
