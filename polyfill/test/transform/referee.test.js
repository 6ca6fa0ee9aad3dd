/** Where only a parser can tell what `<` or `/` means, and where Oxc may be given too much. */
import { transform } from "native-jsx/transform";
import { expect, test } from "vitest";
import { scan } from "../../dist/syntax/scan.js";

/** Oxc goes back from each of these if the code ends at the `…`. */
const speculative = [
  "const f = true ? ({ n }: { n: number }): unknown => { … } : null",
  "const f = true ? async ({ n }: any): Promise<unknown> => { … } : null",
  "const f = true ? <T,>({ n }: T & any): unknown => { … } : null",
  "const f = true ? false ? null : ({ n }: any): unknown => { … } : null",
  "const f = true ? ({ n }: any): unknown => (true ? (m: 1): unknown => { … } : null)!(1) : null",
  "const f = ({ n }: { n: number }, g = () => { … }) => g()",
  "const f = (<p>{true ? ({ n }: any): unknown => { … } : null}</p>).children",
];

const bodies = [
  ["return n\n < 10", true],
  ["return [n\n / 2, <i>x</i>.children]", [2, "x"]],
  ["return n as Exclude<number, 0> / 2 / 1", 2],
  ["let a\n <i b={a = '/'} />; return a", "/"],
  ["if (n) {} /<b>/.test(''); return <i>it's</i>.children", "it's"],
  ["let g: <T>(a: '</T>') => T; return n", 4],
];

test.each(speculative.flatMap((arrow) => bodies.map((body) => [arrow, ...body])))(
  "in %j, %j is read rightly",
  async (arrow, body, expected) => {
    const { code } = transform(arrow.replace("…", body), {
      filename: "a.tsx",
      sourceType: "script",
    });
    expect(await new Function(`${code}; return f({ n: 4 })`)()).toEqual(expected);
  },
);

const looksTooDeep = (source) =>
  scan(source, {
    filename: "a.tsx",
    sourceType: "module",
    typescript: true,
  }).scanner.deepNestingAt() !== undefined;
const lines = (line) =>
  Array.from({ length: 10_000 }, (_, index) => line.replaceAll("0", index)).join("\n");

test.each([
  ["", "export type T0 = Exact<{ a: string }>", ""],
  ["", "declare function f0(): Promise<void>", ""],
  ["", "const a0 = b as Set<0>", ""],
  ["", "const a0 = b < 0", ""],
  ["interface A {", "a0: Map<string, 0>", "}"],
  ["interface A {", "readonly a0?: Set<0>", "}"],
  ["interface A {", "m0<T>(a: T): void", "}"],
  ["interface A {", "m0?(): Set<0>", "}"],
  ["interface A {", "'a0': string", "}"],
  ["interface A {", "'a0': Set<0>", "}"],
  ["interface A {", "[Key.a0]: Set<0>", "}"],
  ["interface A {", "(a: 0): Set<0>", "}"],
  ["class A {", "@mark a0!: Set<0>", "}"],
  ["class A {", "#a0 = b as Set<0>", "}"],
])("%s %s %s is flat, however often it is repeated", (open, line, close) => {
  expect(looksTooDeep(`${open}\n${lines(line)}\n${close}`)).toBe(false);
});

test.each([
  "a < b + 0 >",
  "a ? b : x = a < b + 0 >",
  "a === 0 >",
  "a ? (b): C => c : d >",
  "[0] = a",
])("lines of %s are one deep expression", (line) => {
  expect(looksTooDeep(`x = a${line.startsWith("[") ? "" : " >"}\n${lines(line)}\n+ 1`)).toBe(true);
});
