import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { describe, expect, test } from "vitest";
import { frontEnds } from "./evaluate.js";

const source = `const early = before1(), view = <Outer2 name3="é😀" other4={call5(arg6)} {...rest7}>
  text
  {items8.map((item) => <ui9.Row10 id11={item.key12} />)}
</Outer2>; after13();`;

function positionOf(text, word) {
  const lines = text.slice(0, text.indexOf(word)).split(/\r\n|[\n\r\u2028]/);
  return { line: lines.length, column: lines.at(-1).length };
}

describe.each(Object.entries(frontEnds))("%s", (_name, frontEnd) => {
  test.each(["\n", "\r\n", "\r", "\u2028"])(
    "every name maps to its own line and column, with %j",
    (end) => {
      const input = source.replaceAll("\n", end);
      const { code, map } = frontEnd(input, { sourceMap: true });
      const trace = new TraceMap(map);
      const words = [...new Set(input.match(/[a-z]+\d+/gi))];
      expect(words).toHaveLength(13);
      for (const word of words) {
        expect(originalPositionFor(trace, positionOf(code, word)), word).toMatchObject(
          positionOf(input, word),
        );
      }
    },
  );

  test("positions stay right in a long file and on a long line", () => {
    const input = `/* \u2028 */ ${"<a b={c} />;\n".repeat(3000)}${"<a />;".repeat(3000)} last1()`;
    const { code, map } = frontEnd(input, { sourceMap: true });
    expect(originalPositionFor(new TraceMap(map), positionOf(code, "last1"))).toMatchObject(
      positionOf(input, "last1"),
    );
  });

  test("the map names its source and holds its text", () => {
    const { map } = frontEnd("<a />", { sourceMap: true });
    expect(map).toMatchObject({ version: 3, sources: [expect.stringMatching(/^test\./)] });
    expect(map.sourcesContent[0]).toMatch(/^<a \/>/);
  });
});

test("closing brackets and the end of an element have pairs, which coverage tools need", () => {
  const { code, map } = frontEnds.jsx("f(() => {\n  g(() => <a>\n  </a>\n  )\n}\n)", {
    sourceMap: true,
  });
  const trace = new TraceMap(map);
  const lastOfLine = code
    .split("\n")
    .map((text, index) => originalPositionFor(trace, { line: index + 1, column: text.length - 1 }));
  expect(lastOfLine.slice(2).map(({ line, column }) => [line, column])).toEqual([
    [3, 5],
    [4, 2],
    [5, 0],
    [6, 0],
  ]);
});
