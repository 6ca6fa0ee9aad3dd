import { runInNewContext } from "node:vm";
import { transform } from "native-jsx/transform";
import { describe, expect, test } from "vitest";
import { errorOf, evaluate, frontEnds, J } from "./evaluate.js";

describe("tsx", () => {
  const frontEnd = frontEnds.tsx;

  test.each([
    [
      "enums",
      "enum E { A = 2, B } const enum C { X = 'x' }; <a b={E.B} c={C.X} />",
      { [J]: "a", b: 3, c: "x" },
    ],
    ["namespaces", "namespace N.M { export const T = 1 }; <N.M.T />", { [J]: 1 }],
    [
      "variables that a namespace exports",
      "namespace N { export let n = 1, [m] = [0]; export const add = () => m = ++n }; N.n += 5; N.add(); <a n={N.n} m={N.m} />",
      { [J]: "a", n: 7, m: 7 },
    ],
    [
      "parameter properties",
      "class P { constructor(private x: number) {} }; <a {...new P(1)} />",
      { [J]: "a", x: 1 },
    ],
    ["generic arrows", "const id = <T,>(x: T) => x; id(<a />)", { [J]: "a" }],
    [
      "type arguments",
      "const List = 1; <List<Map<string,\nnumber>> a={1 as number} />",
      { [J]: 1, a: 1 },
    ],
    ["a comma in type arguments", "const f = (x) => x; <a b={f<A, B>(1)} />", { [J]: "a", b: 1 }],
    [
      "types that start like an element",
      "interface I { <T>(a: '</T>'): T; new <T>(): T } let f: <T>(x: T) => T; class C { delete<T>() {} } <a />",
      { [J]: "a" },
    ],
    ["a signature's text after as", "1 as A ? <b>('x')</b> : 0", { [J]: "b", children: "('x')" }],
    [
      "an element that touches a keyword, before a doubtful type",
      "for (const x in<a b />) var f: <T>(a: '</T>') => T; <c />",
      { [J]: "c" },
    ],
    ["a regular expression that starts with = after >", "const a = 1; 0<a> /='/.exec('')", true],
    ["text that starts like a signature", "<b>('x')</b>", { [J]: "b", children: "('x')" }],
    [
      "an attribute named extends",
      "const T = 1; <T extends b>y</T>",
      { [J]: 1, extends: true, b: true, children: "y" },
    ],
    ["an element before an arrow", "const T = 1; 1 ? 1 ? <T /> : (y) => y : 0", { [J]: 1 }],
    ["an element before a bare arrow", "const T = 1; 1 ? 1 ? <T /> : y => y : 0", { [J]: 1 }],
    ["an element's property as a target", "[++<a b={1} />.b, ([<a />.b] = [1])]", [2, [1]]],
    ["an element after new", "new <a b={Array} />.b(1, 2)", [1, 2]],
    ["division after types", "let a = 8; a! / 2 / (a as Array<number> / 4 / 1)", 2],
    ["a regular expression after a type", "let a: string[]\n/<b>'/.source", "<b>'"],
    ["assertions", "(<a b />! satisfies object) as any", { [J]: "a", b: true }],
  ])("%s", (_name, source, expected) => {
    expect(evaluate(source, frontEnd)).toEqual(expected);
  });

  test.each([
    "if (1) / <b>'/.test(''); <a />",
    "let n = 4; n /= 2; n++ / 2; /= <b>/; <a />",
    "(() => { return / <b>/ })(); <a />",
    "`${`<b>${'}'}`}`; /* <b> */ <a /> // <b>",
    "/[/]<b>/; 1 << 2 <= 3 < 4; <a />",
    "`${(0, <b />)}`; <a />",
  ])("only the JSX is taken for JSX in %s", (source) => {
    expect(evaluate(source, frontEnd)).toEqual({ [J]: "a" });
  });

  test.each(["<a>{/( <b>/}</a>", "let a: T = /(* /", "<a b={/ (/} />", "<a b={[/a/uv]} />"])(
    "the invalid regular expression in %s is found",
    (source) => {
      expect(errorOf(() => frontEnd(source)).message).toMatch(
        /^test.tsx:1:\d+: .*regular expression/,
      );
    },
  );

  test("a directive stays one, and a string in parentheses does not become one", () => {
    const program = (start) => `${start}; return <a b={(function () { return this })()} />.b`;
    const thisIn = (start) =>
      new Function(frontEnd(program(start), { sourceType: "commonjs" }).code)();
    expect(thisIn("/* c */ 'a'; 'use strict'")).toBe(undefined);
    expect(thisIn("('use strict')")).toBe(globalThis);
  });

  test("imports stay for the tags that use them, and only for those", () => {
    const source = `import React from "react"; import { A, b, c, _d, type T, U } from "x";
      export default <A><b /><c.e /><_d<U> /></A>`;
    expect(frontEnd(source).code.match(/import .*/g)).toEqual(['import { A, c, _d } from "x";']);
  });

  test("CommonJS gains no export statement", () => {
    const source = 'import type { T } from "t"; import x = require("x"); export = <x.A />';
    expect(frontEnd(source, { sourceType: "commonjs" }).code).not.toMatch(/\bexport\b/);
  });
});

test("decorators pass through", () => {
  const { code } = transform("@sealed class A { @field accessor a = <b /> }", {
    filename: "a.tsx",
  });
  expect(code).toMatch(/@sealed[\s\S]*@field accessor a = \{.*"b" \}/);
});

test("an error after `<a />.b` keeps its column", () => {
  const source = "let a: T = <a />.b + <a />.c; <x></y>";
  expect(errorOf(() => transform(source, { filename: "a.tsx" })).offset).toBe(
    source.indexOf("</y>"),
  );
});

describe.each(["a.ts", "a.tsx"])("removing types changes no value in %s", (filename) => {
  test.each([
    "String.raw`</script> </ScRiPt`",
    "String.raw`\uE000</script${'\\uE001</script'}`",
    "((strings) => strings.raw[0])`<!-- </script --> \\u{`",
    "/[</script]/.source",
    "1 </script/.source.length",
    "'\ud800' + `\udc00 😀`",
  ])("%j", (source) => {
    const frontEnd = (text, options) => transform(text, { filename, ...options });
    expect(evaluate(source, frontEnd)).toBe(runInNewContext(source));
  });
});

test("a comparison that TypeScript would take for a call is refused", () => {
  expect(() => frontEnds.tsx("a < b > <c />")).toThrow(/1:9: .*needs parentheses/);
  expect(() => frontEnds.tsx("f < <A>(a: A) => A > (/'/ < b > <c />)")).toThrow(
    /1:33: .*needs parentheses/,
  );
  expect(() => frontEnds.tsx("a < b > /* ? */ <c>('x')</c>")).toThrow(/1:17: .*needs parentheses/);
  expect(() => frontEnds.tsx("(function () {/**/} <b> <c />)")).toThrow(
    /1:25: .*needs parentheses/,
  );
  expect(evaluate("(1 < 2) > <c />", frontEnds.tsx)).toBe(false);
});

test("an import that only a pragma names is removed", () => {
  const { code } = frontEnds.tsx('/** @jsx h */\nimport { h } from "h"; export default <i />');
  expect(code).not.toContain('"h"');
});
