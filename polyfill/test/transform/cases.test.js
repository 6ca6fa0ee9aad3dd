import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import cases from "./cases.json";
import { describeValue, errorOf, evaluate, frontEnds, J, unvalidated } from "./evaluate.js";

const more = [
  {
    source: "Object.keys(<a {...{}} b c b children d>x</a>)",
    equals: '["b", "c", "children", "d"]',
  },
  { source: "<a />[Symbol.for('jsx')]", equals: '"a"' },
  { source: "<a b={() => 1} />.b()", equals: "1" },
  { source: "<a b={<c d='1' />.d} />?.b", equals: '"1"' },
  { source: "const e = <a b />\n['b']; e", equals: "true" },
  { source: "[(<a />) < 1, <a /> <= 1, <a /> << 1]", equals: "[false, false, 0]" },
  { source: "<a>{(1, 2)}</a>", equals: '{ [J]: "a", children: 2 }' },
  { source: "<a b=<i />>=</a>", equals: '{ [J]: "a", b: { [J]: "i" }, children: "=" }' },
  { source: "const f = () => {}\n<a />", equals: '{ [J]: "a" }' },
  {
    source: "<a>{{ class: 1, function: 2 }.class} / </a>",
    equals: '{ [J]: "a", children: [1, " / "] }',
  },
  {
    source: "<a b='\u2028'>&#x2028;\u2029 x</a>",
    equals: '{ [J]: "a", b: "\\u2028", children: "\\u2028 x" }',
  },
  { source: "class A { *g() { yield /a/ } }; new A().g().next().value.source", equals: '"a"' },
  { source: "let a\n/=/.source", equals: '"="' },
  { source: "async function f() { await function () {} / 1 } <a />", equals: '{ [J]: "a" }' },
  { source: "{}\n/<a>'/.source", equals: `"<a>'"` },
  { source: "<a>{</*c*/b />}</a>.children", equals: '{ [J]: "b" }' },
  { source: "<T {...{}} /> = 1", error: "SyntaxError" },
  { source: "(<T {...{}} />)++", error: "SyntaxError" },
  { source: "--(<T {...{}} />)", error: "SyntaxError" },
  { source: "for (<T {...{}} /> of []);", error: "SyntaxError" },
  { source: "<a />\n<b />", error: "SyntaxError" },
  { source: "<a \\u0062 />", error: "SyntaxError" },
  { source: "function* g() { <yield.a /> }", error: "SyntaxError" },
  { source: "async (a = <await.b />) => {}", error: "SyntaxError" },
  { source: "class C { f = <arguments.a /> }", error: "SyntaxError" },
  { source: "class C { static { () => <arguments.a /> } }", error: "SyntaxError" },
  { source: "'use strict'; <static.a />", error: "SyntaxError" },
];
const all = [...Object.values(cases).flat(), ...more];

describe.each(Object.entries(frontEnds))("%s", (_name, frontEnd) => {
  test.each(all.filter(({ equals }) => equals))("$source", ({ source, equals }) => {
    const expected = runInNewContext(`(${equals})`, { J });
    expect(describeValue(evaluate(source, frontEnd))).toStrictEqual(describeValue(expected));
  });

  test.each(all.filter(({ error }) => error))("rejects $source", ({ source }) => {
    const error = errorOf(() => frontEnd(source, { sourceType: "script" }));
    expect(error).toBeInstanceOf(SyntaxError);
    expect(error.message).toMatch(/^test\.[jt]sx:\d+:\d+: /);
  });
});

describe.each(Object.entries(unvalidated))("%s, not validated", (_name, frontEnd) => {
  test("every case means the same, or is refused by us or by the engine", () => {
    for (const { source, equals } of all) {
      const run = () => describeValue(evaluate(source, frontEnd));
      if (!equals) expect(errorOf(run).name, source).toBe("SyntaxError");
      else
        expect(run(), source).toStrictEqual(describeValue(runInNewContext(`(${equals})`, { J })));
    }
  });
});
