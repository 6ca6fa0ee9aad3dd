import fc from "fast-check";
import { test } from "vitest";

// `npm run fuzz` gives each property FUZZ_SECONDS, from a new seed, which a failure prints.
const seconds =
  process.env.npm_lifecycle_event === "fuzz" ? Number(process.env.FUZZ_SECONDS ?? 70) : 0;

export function property(name, arbitrary, predicate, numRuns = 300) {
  const parameters = seconds
    ? { numRuns: Number.MAX_SAFE_INTEGER, interruptAfterTimeLimit: seconds * 1000 }
    : { numRuns, seed: 262 };
  test(name, { timeout: (seconds + 120) * 1000 }, () => {
    fc.assert(fc.property(arbitrary, predicate), parameters);
  });
}
