import { type Expectation, type Expectations, messagesIn } from "./expectations.ts";
import { modesOf, type Verdict } from "./host.ts";
import type { Failures } from "./run-suite.ts";
import type { Test } from "./suite.ts";

function matches(message: string, failure: string): boolean {
  const pieces = message.split("…").map((piece) => piece.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return new RegExp(`^${pieces.join(".*")}$`, "s").test(failure);
}

/** Lines for each mode in which a listed test does not fail as listed. */
function differences(test: Test, failed: Verdict[], { how }: Expectation): string[] {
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

/** One message for each test that fails or passes unexpectedly, or fails in another way. */
export function findSurprises(tests: Test[], failures: Failures, expected: Expectations): string[] {
  return tests.flatMap((test) => {
    const failed = failures.get(test.path);
    const expectation = expected.get(test.path);
    const surprise = (title: string, lines: string[] = []): string[] =>
      lines.length > 0 ? [[`${title}: ${test.path}`, ...lines].join("\n  ")] : [];
    if (!expectation) {
      return surprise(
        "Unexpected failure",
        failed?.map(({ mode, failure }) => `${mode}: ${failure}`),
      );
    }
    if (!failed) return surprise("Unexpected pass", [`listed as: ${expectation.reason}`]);
    return surprise("Different failure", differences(test, failed, expectation));
  });
}
