import { createRequire } from "node:module";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { jsx } from "native-jsx";
import nativeJSX from "native-jsx/babel";
import { renderToStaticMarkup } from "react-dom/server";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { versions } from "./versions.js";

// The language itself is tested by the suite's hosts babel-plugin and babel7-plugin.
describe.each(versions)("Babel $major", ({ folder, require }) => {
  const babel = require("@babel/core");
  const config = {
    cwd: folder,
    filename: "/app/page.jsx",
    babelrc: false,
    configFile: false,
    highlightCode: false,
    plugins: [nativeJSX],
  };
  const env = (targets) => ["@babel/preset-env", { targets, modules: "commonjs" }];
  const typescript = {
    filename: "/app/page.tsx",
    presets: [["@babel/preset-typescript", { onlyRemoveTypeImports: false }]],
  };
  const flow = { presets: ["@babel/preset-flow"] };
  const withReact = { plugins: [[nativeJSX, { react: true }]] };

  const transform = (source, options) => babel.transformSync(source, { ...config, ...options });

  function evaluate(source, { presets = [], targets = "node 20", ...options } = {}) {
    const { code } = transform(source, { ...options, presets: [env(targets), ...presets] });
    const exports = {};
    new Function("exports", "require", code)(exports, createRequire(import.meta.url));
    return exports.default;
  }

  test("warns once of a pragma for another library, and not of React's under the switch", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const page = (library) => `/** @jsxImportSource ${library} */ <a />;`;
    // Both releases of Babel share one plugin, and so its memory.
    const library = `library${babel.version}`;
    for (const source of [page(library), page(library), page("react")])
      transform(source, withReact);
    expect(warn.mock.calls).toEqual([[expect.stringMatching(`page.jsx:1:5: .*${library}`)]]);
  });

  describe("beside presets", () => {
    test.each(["node 20", "ie 11"])("preset-env for %s keeps the meaning", (targets) => {
      const source = `const Tag = { Inner: 1 }, base = <b id="x" />;
        class View { a = 2; tree = <Tag.Inner {...base} __proto__={this.a}>{...new Set("ab")} &#32;</Tag.Inner> }
        export default new View().tree;`;
      const element = evaluate(source, { targets });
      expect(element[jsx]).toBe(1);
      expect(Object.entries(element)).toEqual([
        ["id", "x"],
        ["__proto__", 2],
        ["children", ["a", "b", "  "]],
      ]);
    });

    test("preset-react finds no JSX left", () => {
      const presets = [["@babel/preset-react", { runtime: "automatic", development: true }]];
      expect(evaluate("export default <a key='k' />", { presets })).toEqual({
        [jsx]: "a",
        key: "k",
      });
    });

    test("preset-typescript keeps the imports of tags, and drops those of types", () => {
      const source = `import { List } from "list"; import * as ui from "ui"; import { Row } from "row";
        import { b } from "unused"; export default <List<Row> of={<ui.Item />}><b /></List>;`;
      const { code } = transform(source, typescript);
      expect(code.match(/(?<=from ")\w+/g)).toEqual(["list", "ui"]);
    });

    test("TypeScript in and around JSX", () => {
      const source = `enum Size { Big = 3 } const id = <A, B>(a: A) => a, T = "t";
        const pick = (c: boolean) => c ? <T /> : b => b;
        export default <a n={id<Size, 0>(Size.Big as number)}>{true ? (<T />) : b => b}{pick(true)}</a>;`;
      const children = [{ [jsx]: "t" }, { [jsx]: "t" }];
      expect(evaluate(source, typescript)).toEqual({ [jsx]: "a", n: 3, children });
    });

    test("in a .ts file, <T> asserts a type", () => {
      expect(evaluate("export default <number>1", { ...typescript, filename: "a.ts" })).toBe(1);
    });

    test("Flow in and around JSX", () => {
      const source = `// @flow
        type Id = <T>(x: T) => T; opaque type Exact = {| +a: ?Array<string> |};
        const id = <A: mixed, B>(a: A): A => a, List = "list";
        const nested = () => { return <
          T,
        >(x: T) => x; };
        export default <List<Exact> n={id<number, void>((1: number))}>{(<T>(x: T) => <b>{x}</b>)(nested()(2))}</List>;`;
      const children = { [jsx]: "b", children: 2 };
      expect(evaluate(source, flow)).toEqual({ [jsx]: "list", n: 1, children });
    });

    test("syntax that only Babel knows passes through", () => {
      const parserOpts = { plugins: ["doExpressions", "decorators"] };
      const { code } = transform("@a class A {}; <a b={1 + do { 1 }} />", { parserOpts });
      expect(code).toMatch(/@a\s+class A.*b: 1 \+ do \{/s);
    });
  });

  describe("the output", () => {
    test("JSX that Babel's parser refuses keeps its meaning and its lines", () => {
      const source = "export default [<\na>&#x110000;{<b />}\r\n</a>, after];\nvar after;";
      const children = ["&#x110000;", { [jsx]: "b" }];
      expect(evaluate(source)).toEqual([{ [jsx]: "a", children }, undefined]);
      expect(positionOf(transform(source, { retainLines: true }).code, "after").line).toBe(3);
    });

    test("a file without JSX is left alone", () => {
      const source = "// Note\nexport const less = a < b, pattern = /<a>/;";
      expect(transform(source).code).toBe(transform(source, { plugins: [] }).code);
    });

    test("directives stay first, and each comment stands once", () => {
      const source = `#!/bin/env node\n"use client";\n// c1\nf(/* c2 */ <a /* c3 */ b={/* c4 */ <i /> /* c5 */}>{/* c6 */}{x /* c7 */}</a> /* c8 */, y);`;
      const { code } = transform(source);
      expect(code).toMatch(/^#!\/bin\/env node\n"use client";/);
      expect(code.match(/c\d/g)).toEqual(source.match(/c\d/g));
    });

    test.each(["script", "unambiguous"])("a script gains no global, as %s", (sourceType) => {
      expect(transform("<a />", { sourceType }).code).not.toContain("var");
    });

    test("a bundler may drop an element outside functions", () => {
      const caller = { name: "babel-loader", supportsStaticESM: true };
      const { code } = transform("export const a = <a />, f = () => <b />;", { caller });
      expect(code).toMatch(/a = \(?\/\*#__PURE__\*\/ ?\(/);
      expect(code).toMatch(/f = \(\) => \(\{/);
    });

    const page = [
      "const first = 1; export const page = (",
      '  <main title={one(`${two}`)} {...three}>Tom &amp; "Jerry" \u{1F600} {four}',
      "    <Five.Part>{six.map((item) => <Seven key={eight} />)}</Five.Part>",
      "  </main>",
      "); nine();",
    ].join("\r\n");
    const words = ["one", "two", "three", "four", "Five", "six", "Seven", "eight", "nine"];

    function positionOf(text, word) {
      const lines = text.slice(0, text.search(`\\b${word}\\b`)).split("\n");
      return { line: lines.length, column: lines.at(-1).length };
    }

    test.each([
      ["JavaScript", {}],
      ["TypeScript", typescript],
      ["preset-env", { presets: [env("ie 11")] }],
      ["the React switch", withReact],
    ])("the source map is right to the column, with %s", (_, options) => {
      const { code, map } = transform(page, { ...options, sourceMaps: true });
      expect(map.sourcesContent).toEqual([page]);
      for (const word of words) {
        const found = originalPositionFor(new TraceMap(map), positionOf(code, word));
        expect(found, word).toMatchObject(positionOf(page, word));
      }
    });

    test("retainLines keeps every line's number", () => {
      const { code } = transform(page, { retainLines: true });
      const linesIn = (text) => words.map((word) => positionOf(text, word).line);
      expect(linesIn(code)).toEqual(linesIn(page));
      const returned = "export default (() => { return (\n// Note\n<a />\n); })();";
      expect(evaluate(returned, { retainLines: true })).toEqual({ [jsx]: "a" });
    });

    test.each([{}, { startLine: 5, startColumn: 3, startIndex: 40, ranges: true }])(
      "other plugins find each node where Babel's parser puts it, with %j",
      (parserOpts) => {
        function places({ program }) {
          const found = [];
          babel.types.traverseFast(program, ({ type, start, end, loc, range }) => {
            if (loc && /^(?:Call|Arrow|Template)/.test(type))
              found.push({ start, end, loc, range });
          });
          return JSON.parse(JSON.stringify(found));
        }
        const source = "f(<a b={g(`${h()}`)} />);\n<a>{() => <b>{i()}\n</b>}{() => <c />}</a>;";
        const expected = places(babel.parseSync(source, { ...config, parserOpts }));
        expect(expected).toHaveLength(9);
        const { ast } = transform(source, { parserOpts, ast: true });
        expect(places(ast)).toEqual(expected);
      },
    );
  });

  describe("among other tools", () => {
    test("one that only parses sees the JSX, and its tree can be transformed", () => {
      const source = "f(<a />);";
      const tree = babel.parseSync(source, config);
      expect(tree.program.body[0].expression.arguments[0].type).toBe("JSXElement");
      tree.program.body[0].expression.callee.name = "changed";
      expect(babel.transformFromAstSync(tree, source, config).code).toMatch(/changed\(\{/);
      expect(() => babel.transformFromAstSync(tree, "", config)).toThrow("not in the source text");
    });

    test("one that only parses hears of a slip in braces", () => {
      expect(() => babel.parseSync("<a>{1 2}</a>", config)).toThrow("(1:6)");
    });

    test("a plugin may bring a parser of its own", () => {
      const parserOverride = (code, options, parse) => parse(code.replace("AAA", "123"), options);
      const plugins = [nativeJSX, () => ({ parserOverride })];
      expect(evaluate("export default [AAA, <a />]", { plugins })).toEqual([123, { [jsx]: "a" }]);
    });

    test("overrides leaves other files to React's transform", () => {
      const overrides = [{ include: "/app/native", plugins: [nativeJSX] }];
      const options = { plugins: [], overrides, presets: ["@babel/preset-react"] };
      const isNative = (filename) =>
        transform("<a />", { ...options, filename }).code.includes("Symbol");
      expect([isNative("/app/native/a.jsx"), isNative("/app/a.jsx")]).toEqual([true, false]);
    });
  });

  describe("the react option", () => {
    test("one element serves as data and for React", () => {
      const element = evaluate(
        "const B = (p) => <b {...p} />; export default <B id='x' />",
        withReact,
      );
      expect(Object.keys(element)).toEqual(["id"]);
      expect(renderToStaticMarkup(element)).toBe('<b id="x"></b>');
    });

    test("a module imports the runtime, and a script requires it", () => {
      const codeOf = (source) =>
        transform(source, { ...withReact, sourceType: "unambiguous" }).code;
      expect(codeOf("export default <a />")).toMatch(/^import .* "native-jsx\/react\/runtime"/);
      expect(codeOf("module.exports = <a />")).toMatch(/^var .* require\("native-jsx\/react/);
    });
  });

  describe("errors", () => {
    test.each([
      ["an open element", "<p>one<br>\n  two</p>", {}, "page.jsx:2:6: Found </p>, but <br> is"],
      ["> in text", "<a>\n  1 > 0</a>", {}, /page.jsx.*&gt;.*\n> 2 .*\| {5}\^/s],
      ["a comma", "<a>{1, 2}</a>", typescript, /page.tsx(?::1:6: |: .*\(1:5\))/],
      ["a reserved tag", "class A { b = <a b='c'><arguments.x /></a> }", typescript, "(1:24)"],
      ["a slip after JSX", "<a b='c'>text</a>; var 1", {}, "(1:23)"],
      ["a slip in braces", "<a b='c'>{1 2}</a>", {}, /^\/app\/page.jsx: Unexpected.*\(1:12\)/],
      ["a slip in Flow", "const f = <T>(x) => x;\n<a></b>", flow, /page.jsx: .*\((?:1|2):\d+\)/],
    ])("%s is placed in the source", (_, source, options, message) => {
      expect(() => transform(source, options)).toThrow(message);
    });

    test.each([
      [{ react: "yes" }, "react takes true or false"],
      [{ include: "src" }, /unknown option "include".*overrides/],
    ])("the options %j are refused", (options, message) => {
      expect(() => transform("", { plugins: [[nativeJSX, options]] })).toThrow(message);
    });
  });
});
