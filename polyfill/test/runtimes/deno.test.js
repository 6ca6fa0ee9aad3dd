import { expect, test } from "vitest";
import { createProject, run } from "../support/project.js";
import { installed } from "./runtimes.js";

const deno = installed("@deno/linux-x64-glibc/deno");
const register = "./node_modules/native-jsx/polyfill/dist/register.js";
const manifest = JSON.stringify({
  type: "module",
  dependencies: { "native-jsx": "git+file:///native-jsx" },
});

/** Runs the command of docs/node.md. */
function runInDeno(files, entry) {
  const cwd = createProject({ "package.json": manifest, ...files });
  const env = { DENO_DIR: `${cwd}/.deno`, DENO_NO_UPDATE_CHECK: "1" };
  return run(deno, ["run", "-A", "--import", register, entry], { cwd, env });
}

test("a program of .jsx, .tsx, .ts and .js files runs", async () => {
  const files = {
    "main.jsx": `import { renderToString } from "native-jsx/html"; import { List } from "./list.js";
      const { default: end } = await import("./end.js");
      console.log(renderToString(<p key="k"><List items={[1, 2]} />{end}</p>), <a __proto__="x" />.__proto__)`,
    "list.tsx": `import { Size } from "./size.ts";
      export const List = <T,>({ items }: { items: T[] }) => items.map((item) => <i id={Size.S}>{item}</i>)`,
    "size.ts": "export enum Size { S = 7 }",
    "end.js": "export default <br />",
  };
  expect(await runInDeno(files, "main.jsx")).toEqual({
    status: 0,
    stdout: '<p><i id="7">1</i><i id="7">2</i><br></p> x\n',
    stderr: "",
  });
});

test("CommonJS, JSON and what Deno's own parser refuses load too", async () => {
  const files = {
    "main.jsx": `import data from "./a.json" with { type: "json" }; import lib from "./lib/a.jsx";
      console.log(<a b={data} />.b, lib.children.join(""))`,
    "a.json": "1",
    "lib/package.json": '{ "type": "commonjs" }',
    "lib/a.jsx": "module.exports = <p>{require('../a.json')}{require('../c.cjs').d}</p>",
    "c.cjs": "module.exports = <c d='e' />",
  };
  expect(await runInDeno(files, "main.jsx")).toEqual({ status: 0, stdout: "1 1e\n", stderr: "" });
});

test("aliases and specifiers without an extension work", async () => {
  const files = {
    "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
    "main.tsx": "import a from './a'; import b, { c } from '@/lib'; console.log(a, b, c)",
    "a.tsx": "export default <a b='a' />.b",
    "lib/index.tsx": "export { c } from './c'; export default (<a b='b' />).b",
    "lib/c.ts": "export const c = 'c' as string",
  };
  expect(await runInDeno(files, "main.tsx")).toEqual({
    status: 0,
    stdout: "a b c\n",
    stderr: "",
  });
});

test.each(["main.jsx", "main.tsx"])("errors in %s have the original position", async (name) => {
  const thrown = await runInDeno({ [name]: "\n<a b={<c />}>{null.x}</a>" }, name);
  expect(thrown.stderr).toContain(`${name}:2:20`);
  const refused = await runInDeno({ [name]: "\nconsole.log(<p><br></p>)" }, name);
  expect(refused.stderr).toContain(`${name}:2:20: Found </p>, but <br> is still open`);
});

test("deep TSX is refused, and wide TSX runs", async () => {
  const deep = `${"(".repeat(50_000)}1${")".repeat(50_000)}`;
  // Deno's own parser reads whatever is imported, and has no such guard.
  const files = {
    "main.js": "process.getBuiltinModule('module').createRequire(import.meta.url)('./a.tsx')",
    "a.tsx": deep,
  };
  expect((await runInDeno(files, "main.js")).stderr).toContain("nested too deeply");
  const wide = `console.log(<a ${"b={1} ".repeat(2000)}/>.b)`;
  expect((await runInDeno({ "a.tsx": wide }, "a.tsx")).stdout).toBe("1\n");
});
