import { expect, test } from "vitest";
import { findSurprises } from "../surprises.ts";

const both = (failure) => ({ sloppy: failure, strict: failure });

function surprisesOf(how, actual) {
  const failed = Object.entries(actual).map(([mode, failure]) => ({ mode, failure }));
  const tests = [{ path: "a.js", flags: [] }];
  return findSurprises(tests, new Map([["a.js", failed]]), new Map([["a.js", { how }]]));
}

test.each([
  ["got (1)", both("got (1)")],
  ["got… at …", both("got\n[1] at 2")],
  [["A", "B"], { sloppy: "B", strict: "A" }],
  [{ strict: "A" }, { strict: "A" }],
  [
    { sloppy: "A", strict: ["B", "C"] },
    { sloppy: "A", strict: "C" },
  ],
  [undefined, both("anything")],
])("%j allows %j", (how, actual) => {
  expect(surprisesOf(how, actual)).toEqual([]);
});

test.each([
  ["got 1", both("got 12"), "sloppy: got 12\n  listed: got 1\n"],
  ["got 1", both("Not compiled. got 1"), "sloppy: Not compiled. got 1"],
  ["a.*", both("abc"), "sloppy: abc"],
  [["A", "B"], { sloppy: "A", strict: "C" }, "strict: C\n  listed: A or B"],
  ["A", { sloppy: "A" }, "strict: passes\n  listed: A"],
  [{ strict: "A" }, both("A"), "sloppy: A\n  listed: passes"],
])("%j does not allow %j", (how, actual, lines) => {
  expect(surprisesOf(how, actual)).toEqual([
    expect.stringContaining(`Different failure: a.js\n  ${lines}`),
  ]);
});
