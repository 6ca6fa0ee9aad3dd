import { createRequire } from "node:module";
import { transform } from "native-jsx/transform";
import { describe, expect, test } from "vitest";
import { runOxc, survivesInChildProcess } from "../../dist/syntax/oxc/oxc.js";
import { scan } from "../../dist/syntax/scan.js";
import { errorOf, evaluate, frontEnds } from "./evaluate.js";

const nest = (open, middle, close, depth) => open.repeat(depth) + middle + close.repeat(depth);

function depthOf(element) {
  let depth = 0;
  for (let node = element; typeof node === "object"; node = [node.children].flat().at(-1)) depth++;
  return depth;
}

describe.each(Object.entries(frontEnds))("%s", (_name, frontEnd) => {
  test.each([
    ["<a>", "</a>", 500],
    ["<T {...{}}>x", "</T>", 500],
    ["<a>{[1].map((x) => x && (", "))}</a>", 200],
    ["<a>{", "}</a>", 500],
  ])("%s…%s runs %d deep", (open, close, depth) => {
    expect(depthOf(evaluate(nest(open, "1", close, depth), frontEnd, { T: 1 }))).toBe(depth);
  });

  test("the 501st level is refused where it starts", () => {
    expect(errorOf(() => frontEnd(nest("<a>", "", "</a>", 501)))).toMatchObject({
      reason: expect.stringContaining("limit of 500 levels"),
      column: 1501,
    });
  });
});

describe.each(["a.jsx", "a.tsx"])("%s", (filename) => {
  test.each([
    ["<a>", "", "</a>"],
    ["<a b='/>'>)", "", "</a>"],
    ["<a b={", "1", "} />"],
    ["(", "1", ")"],
    ["(')', /\\)/, ", "1", ")"],
    ["`${", "1", "}`"],
    ["a + ", "1", ""],
    ["a => ", "1", ""],
    ["new ", "a", ""],
    ["if (a); else ", "1", ""],
  ])("100,000 levels of %s are refused without a crash", (open, middle, close) => {
    const error = errorOf(() => transform(nest(open, middle, close, 100_000), { filename }));
    expect(error).toBeInstanceOf(SyntaxError);
    expect(error.message).toMatch(/^a\..sx:1:\d+: .*limit.* 500 levels/);
  });

  test("a file past the size limit is refused", () => {
    expect(() => transform(" ".repeat(12_000_001), { filename })).toThrow(/limit of 12000000/);
  });

  test("a wide file is not taken for a deep one", () => {
    const source = `<a ${"b={1} ".repeat(5000)}>${"<c />".repeat(5000)}</a>`;
    const frontEnd = (text, options) => transform(text, { filename, ...options });
    expect(evaluate(source, frontEnd).children).toHaveLength(5000);
  });
});

test("deeply nested types are refused without a crash", () => {
  const source = `let a: ${nest("A<B, ", "C", ">", 100_000)}`;
  expect(() => transform(source, { filename: "a.tsx" })).toThrow(/nested too deeply/);
});

const looksTooDeep = (source) =>
  scan(source, {
    filename: "a.tsx",
    sourceType: "module",
    typescript: true,
  }).scanner.deepNestingAt() !== undefined;

test("Oxc survives, on a worker's stack, the deepest code that is not tried apart", () => {
  const closers = { "[...": "]", "a + (": ")", "`${": "}`", "x = { a: ": "}", "() => { ": "}" };
  const shapes = [
    ...["new ", "new\n", "if (a)\n", "if (a); else ", "!", "- ", "a ** ", "a = ", "a => "],
    ...["a ? a : ", "await ", "void -", "[...", "a + (", "`${", "x = { a: ", "() => { "],
  ].map((open) => (n) => nest(open, "a", closers[open] ?? "", n));
  shapes.push(
    ...["()", ".a", "?.a", "!", "[0]", "``", " + 1", " as A"].map(
      (link) => (n) => `a${link.repeat(n)}`,
    ),
    (n) => `let a: ${nest("A<B, ", "C", ">", n)}`,
    (n) => `let a: ${"keyof ".repeat(n)}A${"[]".repeat(n)}`,
    (n) => nest("(", "a", `)${".a".repeat(100)}`, n),
  );
  const sources = shapes.map((shape) => {
    let depth = 1;
    for (let step = 8192; step >= 8; step /= 2)
      if (!looksTooDeep(shape(depth + step))) depth += step;
    expect(looksTooDeep(shape(depth + 8)), shape(1)).toBe(true);
    return `{ ${shape(depth)} }`;
  });
  const oxc = createRequire(import.meta.url).resolve("oxc-transform");
  const all = sources.join("\n");
  expect(survivesInChildProcess(oxc, ["a.tsx", all, {}])).toBe(true);
  // An early syntax error would have spared Oxc the rest.
  expect(runOxc(all, { lang: "tsx", sourceType: "module" }).diagnostics).toEqual([]);
});

describe("no ordinary file starts a process", () => {
  const lines = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join("\n");

  test.each([
    [
      "a list of links",
      `<ul>${lines(5000, (n) => `<li><a href="/p/${n}">It's ${n}</a></li>`)}</ul>`,
    ],
    ["statements without semicolons", lines(5000, (n) => `export const a${n} = (b) => b.c + ${n}`)],
    ["functions", lines(5000, (n) => `function f${n}(a: A<B>) { if (a < 1) return; else f() }`)],
    ["a union", `type Icon =\n${lines(5000, (n) => `| "icon-${n}"`)}`],
    ["members", `interface I {\n${lines(5000, (n) => `a${n}?: Map<A, B[]>`)}\n}`],
    ["a table", `x = {${lines(5000, (n) => `a${n}: () => <b c={[${n}]} />,`)}}`],
    ["a switch", `switch (a) {${lines(500, (n) => `case "${n}":`)} }`],
  ])("%s", (_name, source) => {
    expect(looksTooDeep(source)).toBe(false);
  });
});
