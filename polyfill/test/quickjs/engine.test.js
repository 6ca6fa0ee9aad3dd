import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { buildQuickJS } from "../../../test262/quickjs/build.ts";
import { addHooks } from "../../../test262/quickjs/hooks.ts";
import { createProject, repository, run } from "../support/project.js";

const build = buildQuickJS();

function runOnQuickJS(files, args, env) {
  const loader = import.meta.resolve("native-jsx/register");
  const main = join(repository, "test262/engine/main.ts");
  return run(process.execPath, ["--import", loader, main, "--quickjs", ...args], {
    cwd: repository,
    env: { INIT_CWD: createProject(files), ...env },
  });
}

const runModule = (source) => runOnQuickJS({ "a.jsx": source }, ["a.jsx"]);

describe("npm run engine -- --quickjs", () => {
  test("a module runs with its imports, eval and timers, and shows its elements", async () => {
    const files = {
      "parts/bold.jsx": "export const Bold = ({ children }) => <b>{children}</b>;",
      "broken.jsx": 'throw new Error("caught");',
      "app.jsx": `import { Bold } from "./parts/bold.jsx";
        await new Promise((done) => setTimeout(done));
        await import("./broken.jsx").catch(({ message }) => console.log(message));
        console.log(eval("<Bold x-y>1 &lt; {2}</Bold>"), String(Bold));`,
    };
    expect(await runOnQuickJS(files, ["app.jsx"])).toEqual({
      status: 0,
      stdout: `caught
{ "x-y": true, children: ["1 < ", 2], [Symbol(jsx)]: [Function: Bold] } ({ children }) => <b>{children}</b>\n`,
      stderr: "",
    });
  });

  test("--script runs sloppy code, but not markup", async () => {
    const files = { "a.js": "with ({ A: 1 }) console.log(<A />)", "b.js": "<p>{print(1)}</p>" };
    expect((await runOnQuickJS(files, ["--script", "a.js"])).stdout).toBe("{ [Symbol(jsx)]: 1 }\n");
    expect(await runOnQuickJS(files, ["--script", "b.js"])).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(/^SyntaxError: .* cannot begin with JSX\n.*b\.js:1:1\n/),
    });
  });

  test.each([
    ['throw new Error("lost")', /^Error: lost\n.*a\.jsx:1:/],
    ['Promise.reject("lost")', /^Uncaught "lost"\n/],
    ["setTimeout(() => <Missing />)", /^ReferenceError: 'Missing' is not defined\n.*a\.jsx:1:19/],
    ["await new Promise(() => {})", /a\.jsx awaits a promise that never settles/],
    // The errors of both readings of these brackets compete, and the real mistake must win.
    ["var { a = 1,\n  b = <p></q> } = {}", /^SyntaxError: expecting '<\/p>'\n.*a\.jsx:2:12\n/],
    ["({ a() {},\n  b: <p></q> })", /^SyntaxError: expecting '<\/p>'\n.*a\.jsx:2:11\n/],
  ])("%j fails, and says where", async (source, message) => {
    const { status, stderr } = await runModule(source);
    expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringMatching(message) });
  });

  test("a tarball with another hash is refused", async () => {
    const files = { "a.jsx": "", "other.tar.xz": "" };
    const { status, stderr } = await runOnQuickJS(files, ["a.jsx"], {
      QUICKJS_TARBALL: "other.tar.xz",
    });
    expect(stderr).toMatch(/other\.tar\.xz is not Debian's quickjs.*its SHA-256 is e3b0c442/);
    expect(status).toBe(1);
  });
});

test("nesting takes no exponential time, and too much of it is an error", async () => {
  const { stdout } = await runModule(`
    const nest = (open, middle, close, depth) => open.repeat(depth) + middle + close.repeat(depth);
    for (const source of [
      nest("(({ a = 0 }, b = <p>:){", "1", "}</p>) => b.children[1])({})", 60),
      nest("[{ a = <p>{", "1 1", "}</p> }] = []", 60),
      nest("<p>", "", "</p>", 1e6),
      nest("(<p>{", "", "}</p>)", 1e5),
    ]) {
      try { console.log(eval(source)) } catch (error) { console.log(error.message) }
    }`);
  expect(stdout).toBe("1\nexpecting '}'\nstack overflow\nstack overflow\n");
});

test("an element may have more children than an opcode can count", async () => {
  const { stdout } = await runModule(`
    const { children } = eval("<p>" + "x{1}".repeat(40000) + "{...'ab'}c</p>");
    console.log(children.length, children.slice(30, 34), children.slice(-4));`);
  expect(stdout).toBe('80003 ["x", 1, "x", 1] [1, "a", "b", "c"]\n');
});

test("QuickJS passes its own tests", () => {
  expect(build.make("test")).toContain("./qjs tests/test_language.js");
});

test("byte code that was saved to a file still has the registered symbol", async () => {
  build.make("qjsc", "libquickjs.a");
  const cwd = createProject({ "a.js": 'print((<p />)[Symbol.for("jsx")])' });
  expect((await run(join(build.folder, "qjsc"), ["-e", "-o", "a.c", "a.js"], { cwd })).status).toBe(
    0,
  );
  const library = join(build.folder, "libquickjs.a");
  await run("cc", ["-I", build.folder, "a.c", library, "-lm", "-o", "a"], { cwd });
  expect((await run("./a", [], { cwd })).stdout).toBe("p\n");
});

test("a hook that no longer fits is named", () => {
  const folder = createProject({ "quickjs.c": "" });
  expect(() => addHooks(folder)).toThrow('the hook "the declarations of jsx.c" fits in 0 places');
});
