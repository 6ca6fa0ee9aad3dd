import { join } from "node:path";
import { expect, test } from "vitest";
import { createProject, repository, run } from "../support/project.js";

function runOnEngine(files, ...args) {
  const loader = import.meta.resolve("native-jsx/register");
  const command = ["--import", loader, join(repository, "test262/engine/main.ts"), ...args];
  return run(process.execPath, command, {
    cwd: repository,
    env: { INIT_CWD: createProject(files) },
  });
}

test("a module runs with eval, its own imports, a package and timers", async () => {
  const files = {
    "parts/bold.jsx": "export const Bold = ({ children }) => <b>{children}</b>;",
    "app.jsx": `import { renderToString } from "native-jsx/html";
      import { Bold } from "./parts/bold.jsx";
      await new Promise((done) => setTimeout(done));
      console.log(renderToString(eval("<Bold>1 &lt; 2</Bold>")), String(Bold));`,
  };
  expect(await runOnEngine(files, "app.jsx")).toEqual({
    status: 0,
    stdout: "<b>1 &lt; 2</b> ({ children }) => <b>{children}</b>\n",
    stderr: "",
  });
});

test("--script runs sloppy code, and a rejection that nothing handles fails the run", async () => {
  const source =
    "with ({ A: 1 }) console.log(Object.keys(<A b />));\nPromise.reject(Error('lost'))";
  const { status, stdout, stderr } = await runOnEngine({ "a.js": source }, "--script", "a.js");
  expect({ status, stdout }).toEqual({ status: 1, stdout: "[ 'b' ]\n" });
  expect(stderr).toMatch(/^Error: lost\n.*a\.js:2:/s);
});

test("a syntax error is shown with its file, line and column", async () => {
  const files = { "a.jsx": 'import "./b.jsx";', "b.jsx": "<a>\r\n  x </b>" };
  const { status, stderr } = await runOnEngine(files, "a.jsx");
  expect(stderr).toMatch(/^SyntaxError: Expected `<\/a>`\n.*b\.jsx:2:5\n {2}x <\/b>\n {4}\^{4}/);
  expect(status).toBe(1);
});
