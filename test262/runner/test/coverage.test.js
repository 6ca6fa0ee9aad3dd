import { expect, test } from "vitest";
import { instrument, recorder } from "../../coverage/instrument.ts";

const source = `function* steps(a, b) {
  if (a && b) return Q(yield* fail(a));
  return b ?? "none";
}`;

/** The ways that no call takes. */
function missedBy(...calls) {
  const probes = [];
  const code = `${instrument("a.ts", source, probes)}
    function* fail(a) { if (a === "fail") throw a; }
    const Q = (value) => value;
    return steps;`;
  const steps = Function(recorder, code)((id, way) => probes[id].missing.delete(way));
  for (const values of calls) {
    try {
      steps(...values).next();
    } catch (thrown) {
      expect(thrown).toBe("fail");
    }
  }
  return probes.flatMap(({ line, text, missing }) =>
    [...missing].map((way) => `${line} ${text} ${way}`),
  );
}

const calls = {
  aFalse: [0, 1],
  bFalse: [1, 0],
  bNull: [0, null],
  normal: [1, 1],
  abrupt: ["fail", 1],
};

test("calls that take every way leave none", () => {
  expect(missedBy(...Object.values(calls))).toEqual([]);
});

test.each([
  ["bFalse", "2 b false"],
  ["bNull", '3 "none" reached'],
  ["normal", "2 Q(yield* fail(a)) normal"],
  ["abrupt", "2 Q(yield* fail(a)) abrupt"],
])("without the call %s, the way %s is missed", (name, way) => {
  const { [name]: _, ...others } = calls;
  expect(missedBy(...Object.values(others))).toEqual([way]);
});

test("a statement that never runs is missed", () => {
  expect(missedBy(calls.normal)).toContain('3 return b ?? "none"; reached');
});
