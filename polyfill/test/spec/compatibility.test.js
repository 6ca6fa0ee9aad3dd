// The comparison of `npm run compatibility` must be able to find a difference.
import { transform } from "native-jsx/transform";
import { expect, test } from "vitest";
import { typeScript, withoutPragmas } from "../../tools/compatibility/compilers.ts";
import {
  differences,
  elementsOfCalls,
  elementsOfLiterals,
} from "../../tools/compatibility/elements.ts";

const causes = (source, calls) =>
  differences(elementsOfLiterals(transform(source).code), elementsOfCalls(calls)).map(
    ({ cause }) => cause,
  );

test.each([
  ["<a />", '$element("a", null)'],
  ["<>x{y}</>", '$element($fragment, null, "x", y)'],
  ["<A.b {...c} />", "$element(A.b, c)"],
  ["let Symbol; <A {...{ b: 1 }} c:d />", '$element(A, { b: 1, "c:d": true })'],
  ["<a b=<i /> >{...c}</a>", '$element("a", { b: $element("i", null) }, ...c)'],
])("%s is the same as %s", (source, calls) => {
  expect(elementsOfCalls(calls)).not.toEqual([]);
  expect(causes(source, calls)).toEqual([]);
});

test.each([
  ["<a />", "$element(a, null)", /^Unexplained/],
  ["<a b />", '$element("a", { c: true })', /^Unexplained/],
  ['<a b="1" />', '$element("a", { b: 1 })', /^Unexplained/],
  ["<a>x y</a>", '$element("a", null, "xy")', /^Unexplained/],
  ["<a>x</a>", '$element("a", null, ["x"])', /^Unexplained/],
  ["<a />", '$element("a", null, "")', /^Unexplained/],
  ["<a />", "", /^Unexplained/],
  ['<a b="x\n  y" />', '$element("a", { b: "x y" })', /^A line break/],
  ['<a b="x\r\ny" />', '$element("a", { b: "x\\r\\ny" })', /^CR LF/],
  ["<a>x\ty</a>", '$element("a", null, "x y")', /^A tab/],
])("%j differs from %s", (source, calls, cause) => {
  expect(causes(source, calls)).toEqual([expect.stringMatching(cause)]);
});

test("output with decorators is read", () => {
  const { code } = transform("@d class A { accessor b = <a c={(1)} /> }", { filename: "a.tsx" });
  expect(elementsOfLiterals(code)).toEqual(
    elementsOfCalls('@d class A { b = $element("a", { c: (1) }) }'),
  );
  expect(elementsOfLiterals(code)).toMatchObject([[{ value: '"a"' }, { name: "c", value: "1" }]]);
});

test("a file's own pragmas do not hide its elements, and its text stays", async () => {
  const source = '"😀"; /** @jsxRuntime automatic */\n<a>/* @jsx h */</a>';
  const files = [source, `/** @jsx h */ ${source}`].map((source) => ({ name: "a.jsx", source }));
  const outputs = await typeScript().compile(files.map(withoutPragmas));
  expect(outputs.map((calls) => causes(source, calls))).toEqual([[], []]);
});

test("TypeScript's own output is read, and its errors are kept apart", async () => {
  const source = "<a>\n\u00a0x</a>";
  const [calls, refusal] = await typeScript().compile([
    { name: "a.tsx", source },
    { name: "b.jsx", source: "<a>></a>" },
  ]);
  expect(causes(source, calls)).toEqual([expect.stringMatching(/^Other white space/)]);
  expect(refusal.message).toMatch(/^\(1,4\): error TS1382/);
});
