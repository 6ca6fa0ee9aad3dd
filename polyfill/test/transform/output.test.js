import { createContext, runInContext, runInNewContext } from "node:vm";
import { transform } from "native-jsx/transform";
import { describe, expect, test } from "vitest";
import { evaluate, frontEnds, J } from "./evaluate.js";

const load = (source) =>
  import(`data:text/javascript,${encodeURIComponent(transform(source).code)}`);

function runCommonJS(source, frontEnd = frontEnds.jsx) {
  const { code } = frontEnd(source, { sourceType: "commonjs" });
  return runInNewContext(`(function () {${code}\n})()`);
}

test.each([
  "\uFEFF#!/usr/bin/env node\r\nlet  a = 1 /* <b/> */\r\n",
  "const a = 1, b = 2; a <b> /x/.source; '<i></i>'; `<${a}/>`",
  "",
])("source without JSX comes back byte for byte: %j", (source) => {
  expect(transform(source)).toEqual({ code: source, map: null });
});

test("the code around JSX is not reprinted", () => {
  const { code } = transform("let  x=f( 'a' ,<b/> )/*c*/ ;", { sourceType: "script" });
  expect(code).toBe(`let  x=f( 'a' ,({ [Symbol.for("jsx")]: "b" }) )/*c*/ ;`);
});

test.each(["\n", "\r\n", "\r", "\u2028"])("every line keeps its number, with %j", (end) => {
  const lines = ["<", "A", ".b", "c", "=", "'x", "y'", "d={line(8)}", ">", "text", "", "{", "}"];
  lines.push("{line(14)}", "</", "A.b", ">;", "line(18)");
  const seen = [];
  const line = (expected) =>
    seen.push([expected, Number(/<anonymous>:(\d+)/.exec(new Error().stack)[1])]);
  evaluate(lines.join(end), frontEnds.jsx, { A: {}, line });
  expect(seen).toEqual([8, 14, 18].map((number) => [number, number]));
});

test("a CR and an LF with only dropped text between them stay two lines", () => {
  expect(transform("<a></\ra\n>").code.split(/\r\n|\r|\n/)).toHaveLength(3);
});

test("a script gains no global", () => {
  const context = createContext({ T: 1 });
  runInContext(transform("<T {...{}}><a /></T>", { sourceType: "script" }).code, context);
  expect(Object.keys(context)).toEqual(["T"]);
});

describe.each(Object.entries(frontEnds))("%s", (_name, frontEnd) => {
  test.each([
    "const Symbol = 1, globalThis = 2, Object = 3; return <a />",
    "function Symbol() {} return <a />",
    "return (({ Symbol }) => <a />)({})",
    "var \\u0053ymbol; return <a />",
    "eval('var Sym' + 'bol'); return <a />",
    "const \\u0024jsx = 1, $\\u{6a}sx1 = 2; return <a />",
    "const $jsx = 1, $jsx1 = 2; return <a />",
  ])("finds the symbol in: %s", (source) => {
    expect(runCommonJS(source, frontEnd)[J]).toBe("a");
  });

  test("directives stay in force", () => {
    const source = "'use client'\n'use strict'\nvoid <a />; return this";
    expect(runCommonJS(source, frontEnd)).toBeUndefined();
  });
});

test("an object in a with statement cannot supply the symbol", () => {
  expect(evaluate("with ({ ['Sym' + 'bol']: 1 }) <a />")[J]).toBe("a");
});

test("a hashbang stays first", async () => {
  const { default: element } = await load("#!/usr/bin/env node\nexport default <a />");
  expect(element).toEqual({ [J]: "a" });
});

test("a function's text runs alone", async () => {
  const { make } = await load("export function make(T, p) { return <T {...p}><b /></T> }");
  const element = runInNewContext(`"use strict"; (${make})("t", { a: 1 })`);
  expect(element).toEqual({ [J]: "t", a: 1, children: { [J]: "b" } });
});

test("a tag is held through recursion, generators and parameter defaults", () => {
  const result = evaluate(`
    const nest = (T, e = T < 3 ? <T {...{ inner: nest(T + 1) }} /> : null) => e;
    function* wait(T) { return <T {...(yield)} /> }
    const [first, second] = [wait("x"), wait("y")];
    first.next(); second.next();
    [nest(1), second.next().value, first.next().value]`);
  expect(result).toEqual([{ [J]: 1, inner: { [J]: 2, inner: null } }, { [J]: "y" }, { [J]: "x" }]);
});

test("wrong arguments are named", () => {
  expect(() => transform(Buffer.from("1"))).toThrow(/must be a string/);
  expect(() => transform("1", { sourceType: "esm" })).toThrow(/not "esm"/);
});

test.each([
  "import.source('./m.wasm');",
  "@sealed class A { accessor b }",
  "@sealed class A {}\nx = a\n/ b / c;",
  "a |> b(%);",
])("without validation, %j passes through", (unknown) => {
  expect(() => transform(unknown)).toThrow(SyntaxError);
  const { code } = transform(`${unknown} <a />`, { sourceType: "script", validate: false });
  expect(code).toBe(`${unknown} ({ [Symbol.for("jsx")]: "a" })`);
});
