// The option that asks for the rule. test262's folder scripts/ tests the rule itself.
import { parse, transform } from "native-jsx/transform";
import { describe, expect, test } from "vitest";

const classic = { filename: "a.js", classicScript: true };

describe.each([
  ["transform", transform],
  [
    "transform without validation",
    (source, options) => transform(source, { ...options, validate: false }),
  ],
  ["parse", parse],
])("%s", (_, read) => {
  test.each([
    ["<p>{alert(1)}</p>", "1:1"],
    ["x = <a>\n{<b />}</a>;\nError:<b />.c", "3:7"],
    ["if (x);else<></>", "1:12"],
    ["\uFEFF#!node\r\n<a />", "2:1"],
  ])("refuses %j at %s, and only when asked", (source, place) => {
    expect(() => read(source, classic)).toThrow(`a.js:${place}: In a classic script, a statement`);
    expect(() => read(source, { sourceType: "script" })).not.toThrow();
  });

  test.each([
    "typeof<a />",
    "x = <a />.b",
    "x = <a />in y",
    "x = <a>\n</a>\ny",
    "x = '\\\n<a />'; /*\n<a /> */ `\n<a />`",
    "x = <a />;0",
    "x\n<a>y",
  ])("reads %j as any script", (source) => {
    expect(read(source, classic)).toEqual(read(source, { filename: "a.js", sourceType: "script" }));
  });

  test("takes neither another sourceType nor TypeScript", () => {
    expect(() => read("", { ...classic, sourceType: "module" })).toThrow(
      new TypeError('classicScript needs the sourceType "script", not "module".'),
    );
    expect(() => read("", { ...classic, filename: "a.tsx" })).toThrow(
      new TypeError("a.tsx: a classic script is JavaScript, not TypeScript."),
    );
  });
});

test("syntax that the parser does not know cannot hide a statement", () => {
  const source = "@decorated class C {}\n<a />";
  expect(() => transform(source, { ...classic, validate: false })).toThrow(/^a\.js:1:1: /);
});
