import { Script } from "node:vm";
import { transform } from "native-jsx/transform";
import { describe, expect } from "vitest";
import { mayHoldJsx } from "../../dist/syntax/scan-alone.js";
import { damaged, element, lookalike, scope } from "./arbitraries.js";
import { describeValue, evaluate, frontEnds } from "./evaluate.js";
import { property } from "./property.js";

const lineCount = (text) => text.split(/\r\n|[\n\r\u2028\u2029]/).length;

describe.each(Object.entries(frontEnds))("%s", (_name, frontEnd) => {
  property("a tree evaluates to what the spec says", element, ({ source, value }) => {
    expect(describeValue(evaluate(source, frontEnd, { ...scope }))).toStrictEqual(
      describeValue(value),
    );
  });

  property("damaged source gives JavaScript or a positioned error", damaged, (source) => {
    let code;
    try {
      ({ code } = frontEnd(source, { sourceType: "script", sourceMap: true }));
    } catch (error) {
      expect(error).toBeInstanceOf(SyntaxError);
      expect(error.message).toMatch(/^test\..sx:[1-9]\d*:[1-9]\d*: ./);
      return;
    }
    expect(() => new Script(code)).not.toThrow();
  });
});

property("lines keep their numbers, and the loader sees the JSX", element, ({ source }) => {
  expect(lineCount(transform(source).code)).toBe(lineCount(source));
  expect(mayHoldJsx(source)).toBe(true);
});

property("JavaScript without JSX is unchanged", lookalike, (source) => {
  expect(() => new Script(source)).not.toThrow();
  expect(transform(source, { sourceType: "script" }).code).toBe(source);
});
