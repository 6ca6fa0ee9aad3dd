import { transform } from "native-jsx/transform";
import { describe, expect, test } from "vitest";
import { createProject, run } from "../support/project.js";
import { errorOf } from "./evaluate.js";

const statements = [
  'const name = "world"',
  "const n = 1 // a comment",
  "console.log(a)",
  "const list = [1, 2]",
  "const o = { a: 1 }",
  "const f = function () {}",
  "const g = () => a.default",
  "const s = `text`",
  "count++",
  "const wrapped = (<i />)",
  "const element = <i>a</i>",
];

const elements = [
  "<b />",
  "<b>bold</b>",
  "<b>(bold)</b>",
  "<>text</>",
  "<p>it's late</p>;",
  '<h1 title="Edit me">\n  Hello, <em>{name}</em>!\n</h1>;',
  "<div>\n  <p>a</p>\n  <p>b</p>\n</div>",
  "<p>\n  word\n  <br />\n</p>",
  "<A.B {...props} />",
  "<ol>{list.map((x) => <li>{x}</li>)}</ol>",
  "<b>bold</b> // a long comment",
  "<b />\n<c />",
];

describe.each([
  ["app.jsx", true],
  ["app.jsx", false],
  ["app.tsx", true],
  ["app.tsx", false],
])("%s, validate: %s", (filename, validate) => {
  const compile = (source) => transform(source, { filename, validate });
  const named = (line, column) => ({ line, column, reason: expect.stringContaining("semicolon") });

  test.each(statements)("the semicolon after %s is named", (statement) => {
    for (const element of elements) {
      const source = `// "é😀"\n${statement}\n\n  ${element}\n`;
      const error = errorOf(() => compile(source));
      expect(error, source).toMatchObject(named(4, 3));
    }
  });

  test.each([
    ["in a function", "function f() {\n  g()\n  <b>a</b>\n}", 3, 3],
    ["in a function in JSX", "<a b={() => {\n  g()\n  <b />\n}} />", 3, 3],
    ["with CRLF", "g()\r\n<b />", 2, 1],
    ["after a comment", "g()\n/* c */ <b />", 2, 9],
    ["after comparisons", `${"x = a\n  < b;\n".repeat(50)}g()\n<b />`, 102, 1],
    ["before another mistake", "g()\n<b />;\nf(1 +)", 2, 1],
    ["twice", "g()\n<b>a</b>;\ng()\n<b>a</b>", 2, 1],
  ])("it is named %s", (_name, source, line, column) => {
    expect(errorOf(() => compile(source))).toMatchObject(named(line, column));
  });

  test.each([
    "x = a\n  < b",
    "x = a\n  <b",
    "x = a\n<b>c</d>/.test(e)",
    "x = a\n<b>c</b>/.test(e)",
    "x = a\n<b>c</b> // d",
    "x = a\n<b>c; <d />.e",
    "let a\n<b />",
    "function f() {}\n<b />",
    "if (a)\n<b />",
  ])("%j is valid", (source) => {
    expect(compile(source).code).toBeTypeOf("string");
  });

  test.each([
    ["a missing comma", "f(a\n<b />)"],
    ["a missing comma in an object", "x = { a: 1\n<b /> }"],
    ["a missing colon", "x = a ? b\n<c />"],
    ["adjacent elements in parentheses", "x = (<a />\n<b />)"],
    ["a mistake in a comparison", "x = a\n< b c;\n<d />"],
    ["a mistake after a comparison", "x = a\n<b>c</b>/.test(e);\n<p>{1 +}</p>"],
  ])("it is not blamed for %s", (_name, source) => {
    const { reason } = errorOf(() => transform(source, { filename }));
    expect(reason).not.toMatch(/semicolon \(;\)/);
  });
});

test.each([
  "const a = b as C",
  "const a = b!",
  "const a = new Map<string, number>()",
  "const a = b satisfies C[]",
])("the semicolon after %s is named", (statement) => {
  for (const element of ["<b />", "<b>bold</b>"]) {
    const error = errorOf(() => transform(`${statement}\n${element}`, { filename: "a.tsx" }));
    expect(error).toMatchObject({ line: 2, column: 1, reason: expect.stringMatching(/semicolon/) });
  }
});

test("type parameters and type arguments may start a line", () => {
  const source = "function f\n<T>(a: T) {}\nf\n<string>('</string>')";
  expect(transform(source, { filename: "a.tsx" }).code).toContain('f("</string>")');
});

test("a decorator neither hides the missing semicolon nor is taken for one", () => {
  const compile = (source) => transform(source, { filename: "a.jsx", validate: false });
  expect(errorOf(() => compile("@d class A {}\ng()\n<b />")).reason).toContain("semicolon");
  const valid = "x = a\n<b>c; @d class A {} // </b>";
  expect(compile(valid).code).toBe(valid);
});

test.each(["app.jsx", "app.tsx"])("the loader names the semicolon in %s", async (name) => {
  const cwd = createProject({ [name]: 'const name = "world"\n<h1>Hello, {name}</h1>\n' });
  const { stderr } = await run(process.execPath, ["--import", "native-jsx/register", name], {
    cwd,
  });
  expect(stderr).toContain(`${name}:2:1: A semicolon (;) is missing`);
});
