import { transform } from "native-jsx/transform";
import { describe, expect, test } from "vitest";
import { errorOf } from "./evaluate.js";

const slips = [
  [
    "an unclosed tag",
    "f(\n  <div>\n    text",
    "2:3",
    "<div> is never closed. Close it with </div>.",
  ],
  ["an unclosed fragment", "x = <>text", "1:5", "<> is never closed"],
  ["a mismatched tag", "<ul>\n  <li>one\n</ul>", "3:1", "<li> is still open", "2:3"],
  ["a mismatched member", "<a.b></a.c>", "1:6", "Found </a.c>, but <a.b>", "1:1"],
  ["<br>", "<p>a<br>b</p>", "1:10", "write <br />", "1:5"],
  ["a tag that meets a brace", "function f() {\n  return <p>a;\n}", "3:1", "</p>", "2:10"],
  ["adjacent elements", "f(<a /> <b />)", "1:9", "wrap them in a fragment"],
  ["one closing tag too many", "<a></a></a>", "1:8", "no opening tag"],
  ["> in text", "<a>1 > 0</a>", "1:6", '{">"} or &gt;', "1:1"],
  ["< in text", "<a>0 < 1</a>", "1:8", '{"<"} or &lt;'],
  ["an HTML comment", "<a><!-- no --></a>", "1:4", "{/* comment */}"],
  ["a bare value", "<a width=1 />", "1:10", "quotes or braces"],
  ["an empty value", "<a b={} />", "1:6", "need an expression"],
  ["a shorthand", "<a {b} />", "1:5", "{...object}"],
  ["text after wide characters", "'é😀'; class C { f = <arguments.a /> }", "1:23", "arguments"],
  ["a missing } before a closing tag", "<a>{x</a>", "1:4", "Add the missing }"],
  ["a missing } before a child", "function f() { return <a>{x<b>y</b></a> }", "1:26", "missing }"],
  ["a missing } after a list", "(<ul>{list.map((x) => <li />)\n</ul>)", "1:6", "missing }"],
  ["a missing } before text", "<a>Hi {name, it's late</a>", "1:7", "missing }"],
  ["a missing } in a tag", "<a b={x>text</a>", "1:6", "missing }"],
  ["a missing } before an attribute", "<p><a b={x c={y} /></p>", "1:9", "missing }"],
  ["a missing )", "<a>{f(x}</a>", "1:8", "Expected ) before this }"],
  ["a missing quote", '<a href="x>hi</a>', "1:9", "missing quote"],
  ["a missing quote before a string", '<a href="x>hi</a>; y = "z"', "1:9", "missing quote"],
  ["a missing quote before an attribute", '<a b="x c="y">hi</a>', "1:6", "missing quote"],
  ["a missing > before text", '<a b="x" hi</a>', "1:12", "add the missing >"],
  ["a missing > before a child", "<div\n <b>hi</b>\n</div>", "2:2", "add the missing >"],
  ["a missing > in a closing tag", "(<p>hi</p\n)", "2:1", "add the missing >"],
  ["a missing > at the end", "<a b", "1:5", "missing >"],
  ["an object in single braces", '<a style={color: "red", b: 1} />', "1:11", "{{ name"],
  ["a statement in braces", "<a>{if (a) { b }}</a>", "1:5", "{a ? b : c}"],
  ["a semicolon in braces", "<a>{b;}</a>", "1:6", "Remove this ;"],
  ["an unfinished expression", "<a>{b +}\n</a>", "1:8", "unfinished"],
  ["a comma between comparisons", "<a>{a < b, c > d}</a>", "1:10", "comma operator"],
  ["< before a word in text", "<p>a < b</p>", "1:8", '{"<"} or &lt;'],
  ["< and > in text", "<p>a < b and c > d</p>", "1:8", '{"<"} or &lt;'],
  ["a comment before the root", "f(\n{/* c */}\n<div>x</div>)", "2:1", "without braces"],
  ["a doctype", "x = <!DOCTYPE html><html />", "1:5", "JSX has no doctype"],
  ["a doctype among children", "<><!doctype html></>", "1:3", "JSX has no doctype"],
  ["a generic arrow function", "f = <T>(x) => x", "1:13", "<T,>(x) => x", "1:5"],
  ["a generic arrow function in braces", "<a>{f(<T>(x) => x)}</a>", "1:15", "<T,>(x)", "1:7"],
  ["a mismatch after a parenthesis", "<b>(optional)</i>", "1:14", "still open", "1:1"],
  ["an element as a parameter", "<T /> => 1", "1:1", "parameter"],
  ["a byte-order mark", "\uFEFF<a></b>", "1:4", "still open", "1:1"],
];

describe.each([
  ["app.jsx", true],
  ["app.jsx", false],
  ["app.tsx", true],
  ["app.tsx", false],
])("%s, validate: %s", (filename, validate) => {
  test.each(slips)("%s", (_name, source, position, hint, openedAt) => {
    const error = errorOf(() => transform(source, { filename, validate }));
    expect(error).toBeInstanceOf(SyntaxError);
    expect(error.message.split("\n")[0]).toBe(`${filename}:${position}: ${error.reason}`);
    expect(`${error.line}:${error.column}`).toBe(position);
    expect(error.reason).toContain(hint);
    expect(/opened at .*sx:(.*)/.exec(error.message)?.[1]).toBe(openedAt);
  });
});

test.each([
  ["let a: number = <b />", 6],
  ["const f = ({ a }: Props) => <b />", 17],
  ["interface A {}", 1],
  ["const f = <T,>(x: T) => x", 13],
  ["<List<T> a />", 6],
  ["useState<string>()", 18],
])("types in a .jsx file are named: %s", (source, column) => {
  expect(errorOf(() => transform(source, { filename: "a.jsx" }))).toMatchObject({
    column,
    reason: expect.stringContaining("Rename it to .tsx"),
  });
});

describe.each([
  "const f = <T,>(x) => x;",
  "const f = <T extends A>(x) => x;",
  "const f = <const T = A>(x) => x;",
  "type F = <T>(x: T) => T;",
  "<a>{[<b />, (f: <T>(x: T) => T) => <c />, <T,>(x) => x]}</a>;",
])("the type parameters in %s", (line) => {
  test.each([
    ["f(<p>);", 3],
    ["f(1 +);", 6],
  ])("are not blamed for a later %s", (slip, column) => {
    const error = errorOf(() => transform(`${line}\n${slip}`, { filename: "a.tsx" }));
    expect(error).toMatchObject({ line: 2, column });
  });
});

test("a slip before an element is reported ahead of what it does to the element", () => {
  expect(errorOf(() => transform("let let = <a></b>"))).toMatchObject({ column: 5 });
});

test("the frame shows the line before, and puts the caret under the cause", () => {
  const { message } = errorOf(() => transform("first;\n\t<a b={} />\nlast"));
  expect(message.split("\n").slice(2)).toEqual([
    "  1 | first;",
    "> 2 | \t<a b={} />",
    "    | \t     ^",
  ]);
});

test("the frame cuts a long line and holds no control characters", () => {
  const { message } = errorOf(() => transform(`${"a;".repeat(9999)}"\x1b[2J"; <a b={} />`));
  const [line, caret] = message.split("\n").slice(2);
  expect(line.length).toBeLessThan(120);
  expect(line).not.toContain("\x1b");
  expect(line.slice(caret.indexOf("^"))).toBe("{} />");
});
