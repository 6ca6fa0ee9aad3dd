import { expect, test } from "vitest";
import { createProject, run } from "../support/project.js";
import { installed } from "./runtimes.js";

const bun = installed("@oven/bun-linux-x64/bin/bun");

function runInBun(files, ...args) {
  const cwd = createProject({ "package.json": "{}", ...files });
  const env = { BUN_RUNTIME_TRANSPILER_CACHE_PATH: "0", DO_NOT_TRACK: "1" };
  return run(bun, ["--no-install", "--preload", "native-jsx/register", ...args], { cwd, env });
}

test("a program of every kind of file runs, as its tsconfig.json says", async () => {
  const compilerOptions = {
    experimentalDecorators: true,
    jsx: "react-jsx",
    paths: { "@/*": ["./*"] },
  };
  const files = {
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    "main.jsx": `import { renderToString } from "native-jsx/html"; import { List } from "@/list"; import plain from "./plain";
      console.log(renderToString(<p><List items={[1]} />{(await import("./end")).default}{require("./c.cjs")}{plain}</p>))`,
    "list.tsx": `enum Size { S = 7 }; class A { @((_: object, key: string) => console.log(key)) method() {} }
      export const List = <T,>({ items }: { items: T[] }) => items.map((item) => <i id={Size.S}>{item}</i>)`,
    "end.js": "export default <br />",
    "c.cjs": "module.exports = <hr />",
    "plain.js": "module.exports = 1 < 2 && 'plain'",
  };
  expect(await runInBun(files, "main.jsx")).toEqual({
    status: 0,
    stdout: 'method\n<p><i id="7">1</i><br><hr>plain</p>\n',
    stderr: "",
  });
});

test.each(["main.jsx", "main.tsx"])("errors in %s have the original line", async (name) => {
  const thrown = await runInBun({ [name]: "\n\n<a b={<c />}>\n{null.x}</a>" }, name);
  expect(thrown.stderr).toContain(`${name}:4:`);
  const refused = await runInBun({ [name]: "\nconsole.log(<p><br></p>)" }, name);
  expect(refused.stderr).toContain(`${name}:2:20: Found </p>, but <br> is still open`);
});
