import { expect, test } from "vitest";
import { createProject, run } from "../support/project.js";
import { command, folderWith } from "./command.js";

const files = {
  "tsconfig.json": '{ "compilerOptions": { "strict": true, "paths": { "@/*": ["./*"] } } }',
  "setup.ts": "const loaded: number = 7",
  "link.tsx": 'export const link = <a href={"/" as string} />; export default "first"',
};

/** Lines that are typed one after the other, and what the REPL answers to the last. */
const session = [
  ['<a b="1" />.b', "'1'"],
  ["const n: number = await Promise.resolve(4)", "undefined"],
  ["<ul>\n  <li>it's {n}</li>\n\n</ul>.children.children", `[ "it's ", 4 ]`],
  ['<a\n  b="one\n  two"\n  c={[1].map((x) => (\n<i />\n))}\n/>.c.length', "1"],
  ['function f(a: string) {\n  const b = <a b="2" />.b\n  return `${a}\n${b}`\n}', "undefined"],
  ['/* one\ntwo */ f("1")', "'1\\n2'"],
  ["{ a: <i />.a,\n  b: 1 as number }", "{ a: undefined, b: 1 }"],
  ["declare function g(): void\nfunction h(): number\n{ return 6 }\nh()", /undefined\n> 6$/],
  [".load setup.ts\nawait Promise.resolve(loaded\n+ 1)", /8$/],
  ["{ let a: number = 2; a }", "2"],
  ['new Set<string>(["a"])', "Set(1) { 'a' }"],
  ["interface Size {\n  n: number\n}\nenum Color { Red, Blue }; Color.Blue", "1"],
  ["const same = <T,>(value: T) =>\n  value", "undefined"],
  ["class Row { @same m() { return 5 } }; new Row().m()", "5"],
  ['(await import("@/link")).link.href', "'/'"],
  ['import first, { link as l, type Gone } from "./link"', "undefined"],
  ["export const both = first + l.href", "undefined"],
  ["both", "'first/'"],
  ['require("./link").link.href', "'/'"],
  ["let sum = 0; for await (const n of [1, 2] as number[]) {\nsum += n }; sum", "3"],
  ["type Nothing = 1", ""],
  ['import type { Absent } from "absent"', ""],
  ["with (Math) { PI < 4 }", "true"],
  ['Object.keys(globalThis).filter((name) => name.includes("$"))', "[]"],
  ["<a></b>", /SyntaxError: REPL\d+\.tsx:1:4: Found <\/b>/],
  ["<a>\n{n</a>", /SyntaxError: REPL\d+\.tsx:2:1: This bracket is never closed/],
  ["'abc", /SyntaxError: REPL\d+\.tsx:1:1: Unterminated string/],
  ["f(1 2", /SyntaxError: REPL\d+\.tsx:1:5/],
  ['await Promise.reject(new Error("refused" as string))', /Uncaught Error: refused/],
  ["n", "4"],
];

/** Declares the tests of `-e`, `-p` and the REPL for the Node at `node`. */
export function testPrompt(node) {
  const runIn = (cwd, args, input) => run(node, [command, ...args], { cwd, input });
  const start = (...args) => runIn(folderWith(files).cwd, args);

  test.each([
    [["-p", '<a b={"x" as string} />.b'], "x"],
    [["--print", "--eval=(<a>\n  text\n</a>).children"], "text"],
    [["-pe", "process.argv.slice(1).join() as string", "a", "-e"], "a,-e"],
    [["--title", "t", "-p", '(await import("@/link")).link.href'], "/"],
    [["-p", 'import { link } from "./link"; import type T from "t"; link.href;'], "/"],
    [["-e", 'import a from "./link"; console.log(a, typeof require("./link"))'], "first object"],
    [["-p", "let a: number = 1"], "undefined"],
    [["--input-type=module", "-e", "console.log(<a b={this} />.b)"], "undefined"],
    [["-p", "with (Math) String((a) =>   a < PI)"], "(a) =>   a < PI"],
  ])("%j prints %j", async (args, expected) => {
    expect(await start(...args)).toEqual({ status: 0, stdout: `${expected}\n`, stderr: "" });
  });

  test.each([
    ["1;\n<a>", /^SyntaxError: \[eval\]\.tsx:2:1: <a> is never closed/],
    ["type A = 1\n\nthrow new Error()", /\[eval\]\.tsx:3:7/],
    ["type A = 1\n\nawait 0\nthrow new Error()", /\[eval\]\.tsx:4:7/],
  ])("an error in -e %j has its place", async (code, message) => {
    const stderr = expect.stringMatching(message);
    expect(await start("-e", code)).toEqual({ status: 1, stdout: "", stderr });
  });

  test("the REPL reads a session from a pipe, in order", async () => {
    const input = session.map(([entry]) => `${entry}\n"==="\n`).join("");
    const { status, stdout, stderr } = await runIn(folderWith(files).cwd, ["-i"], input);
    const answers = stdout
      .replace(/^.*\n.*\n/, "")
      .split("> '==='\n")
      .map((answer) => answer.replace(/^(?:> |\.\.\. |\| )+/, "").trim());
    const expected = session.map(([, text]) => (text.exec ? expect.stringMatching(text) : text));
    expect(answers).toEqual([...expected, ""]);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  });

  test("the React switch holds at the prompt", async () => {
    const cwd = createProject({}, ["react"]);
    const react = ["--import", "native-jsx/react/register"];
    const code = 'require("react").isValidElement(<a />)';
    expect((await runIn(cwd, [...react, "-p", code])).stdout).toBe("true\n");
    const { stdout } = await runIn(cwd, [...react, "-i"], `${code}\n${code}\n`);
    expect(stdout).toContain("> true\n> true\n");
  });
}
