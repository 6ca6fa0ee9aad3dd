import { expect, test } from "vitest";
import { loadEngine } from "../../../test262/engine/build.ts";

const NativeRealm = await loadEngine();
const evaluate = (source, globals) => new NativeRealm({ globals }).evalScript(source);

test.each([
  ["<a>\n x > y</a>", "Unexpected `>` among JSX children", 2, 4],
  ["<a>x", "Unexpected end of input among JSX children", 1, 5],
  ['<a b="\r\n" 😀 />', "Unexpected `😀` in a JSX tag", 2, 3],
  ['<a b="c />', "A quoted value is never closed", 1, 6],
  ["<a /*\n*/ b=c />", "Expected `JSXString`", 2, 6],
  ["<a>{1, 2}</a>", "Expected `}`", 1, 6],
  ["<a />\n<b />", "`<` cannot follow JSX: wrap adjacent elements in a fragment", 2, 1],
  ["<a.b-c />", "A member name cannot hold `-`", 1, 4],
  [
    "function* g() { <yield.a /> }",
    "A member name cannot start with `yield` in a generator",
    1,
    18,
  ],
])("%j is refused with its cause and place", (source, message, line, column) => {
  expect(() => evaluate(source)).toThrow(
    expect.objectContaining({
      name: "SyntaxError",
      message: expect.stringContaining(message),
      place: { line, column },
    }),
  );
});

test("--> starts a comment at the start of a script, and neither does in a module", () => {
  expect(evaluate("--> comment\n1")).toBe(1);
  expect(() => new NativeRealm().parseModule("1\n--> 2", "a.js")).toThrow(SyntaxError);
  expect(() => new NativeRealm().parseModule("<!-- a", "a.js")).toThrow(SyntaxError);
});

test.each([
  '[1, , "a", -0, 1n, null, undefined, true, Symbol.for("a"), Symbol.iterator]',
  "new Map([[{ a: 1 }, new Set([2])]])",
  "[new Date(0), /a/g, new RangeError('a', { cause: 1 })]",
  "((a) => (a.a = a))({})",
])("the host gets a copy of %s", (source) => {
  expect(evaluate(`(${source})`)).toStrictEqual(Function(`return ${source}`)());
});

test("the host can use generators, instances and promises of the engine", async () => {
  expect([...evaluate("(function* () { yield 1; yield 2 })()")]).toEqual([1, 2]);
  expect(evaluate("new (class { #a = 3; get a() { return this.#a } })").a).toBe(3);
  await expect(evaluate("(async () => [await 4])()")).resolves.toEqual([4]);
  await expect(evaluate("(async () => null.a)()")).rejects.toThrow(TypeError);
});

test("a value that crosses twice is itself again", () => {
  const source = "[{}, [], () => {}, Symbol(), new Map()].map((value) => same(value) === value)";
  expect(evaluate(source, { same: (value) => value })).toEqual([true, true, true, true, true]);
  const values = [new URL("file:///"), () => {}, Symbol()];
  expect(
    evaluate("values", { values }).map((value, index) => value === values[index]),
  ).not.toContain(false);
});

test("the engine can change the host's objects, and catch its errors", () => {
  const url = new URL("file:///a");
  const source = `url.hash = "b";
    try { parse("{") } catch (error) { [error instanceof SyntaxError, url.toString()] }`;
  expect(evaluate(source, { url, parse: JSON.parse })).toEqual([true, "file:///a#b"]);
});

test.each([
  ["{ current: null }", (ref) => Reflect.set(ref, "current", 1), { current: 1 }],
  ["{}", (ref) => Reflect.set(ref, "current", 1), { current: 1 }],
  ["{ a: { b: 0 } }", (object) => object.a.b++, { a: { b: 1 } }],
  ["{ a: 1 }", (object) => delete object.a, {}],
  ["[2, 1]", (list) => list.sort().push(3), [1, 2, 3]],
  ["{ n: 0, set a(b) { this.n += b } }", (object) => Reflect.set(object, "a", 2), { n: 2 }],
  ["Object.freeze({})", (object) => Reflect.set(object, "a", 1), {}],
])("what the host changes in %s reaches the engine", (source, change, expected) => {
  const json = evaluate(`const value = ${source}; change(value); JSON.stringify(value)`, {
    change,
  });
  expect(JSON.parse(json)).toEqual(expected);
});
