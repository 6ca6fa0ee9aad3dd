import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { createProject, run, writeFiles } from "../support/project.js";
import { hookProjects, projects } from "./projects.js";

const register = ["--import", "native-jsx/register"];
const esm = { "package.json": '{ "type": "module" }' };
const tagOf = "((element) => element[Symbol.for('jsx')])";

/** Declares a test for each of `table`'s projects. */
export function testProjects(node, table) {
  test.each(Object.entries(table))("%s", async (_name, project) => {
    const { files, flags = register, args = ["main.ts"], prints } = project;
    expect(await run(node, [...flags, ...args], { cwd: createProject(files) })).toEqual({
      status: 0,
      stdout: `${prints}\n`,
      stderr: "",
    });
  });
}

/** Declares the loader's tests for the Node at `node`, whose major version is `major`. */
export function testLoader(node, major) {
  const runIn = (files, args, env) => run(node, args, { cwd: createProject(files), env });

  /** The output of a program that must succeed without a warning. */
  async function outputOf(files, ...args) {
    const { status, stdout, stderr } = await runIn(files, [...register, ...args]);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    return stdout.trim();
  }

  async function failureOf(files, entry) {
    const { status, stderr } = await runIn(files, [...register, entry]);
    expect(status).toBe(1);
    return stderr;
  }

  testProjects(node, { ...projects, ...hookProjects });

  test("every extension loads through import and import()", async () => {
    const files = {
      ...esm,
      "a.jsx": "export default <a />",
      "b.js": "export default <b />",
      "c.mjs": "export default <c />",
      "d.cjs": "module.exports = <d />",
      "e.tsx": "export default <e /> as object",
      "main.jsx": `import a from "./a.jsx"; import b from "./b.js"; import c from "./c.mjs";
        import d from "./d.cjs"; import e from "./e.tsx";
        const again = await Promise.all(["a.jsx", "b.js", "c.mjs", "e.tsx"].map((name) => import("./" + name + "?v=1#x")));
        console.log([a, b, c, d, e, ...again.map((m) => m.default)].map(${tagOf}).join(""), again[0].default === a)`,
    };
    expect(await outputOf(files, "main.jsx")).toBe("abcdeabce false");
  });

  test("every extension loads through require, with or without being named", async () => {
    const files = {
      "a.jsx": "module.exports = <a />",
      "b.js": "module.exports = <b />",
      "c.mjs": "export default <c />",
      "d/index.tsx": "export = <d />",
      "e.tsx": "export default <e />",
      "main.cjs": `const all = [require("./a"), require("./b.js"), require("./c.mjs").default, require("./d"), require("./e.js").default, <f />];
        console.log(all.map(${tagOf}).join(""), require.main === module, require.resolve("./a") in require.cache)`,
    };
    expect(await outputOf(files, "main.cjs")).toBe("abcdef true true");
  });

  test("imported CommonJS with JSX has named exports, a whole require and one instance", async () => {
    const files = {
      "lib.jsx": `#!/usr/bin/env node\nconst Module = <p>it's {typeof require.cache}</p>; exports.text = Module.children.join(""); console.log("ran")`,
      "other.cjs": "module.exports = require('./lib.jsx')",
      "main.mjs": `import lib, { text } from "./lib.jsx"; import other from "./other.cjs"; console.log(text, lib === other)`,
    };
    expect(await outputOf(files, "main.mjs")).toBe("ran\nit's object true");
  });

  test("TypeScript files load, and .js finds them", async () => {
    const files = {
      "package.json": '{ "type": "module", "imports": { "#lib/*": "./lib/*" } }',
      "lib/size.ts": "export enum Size { S = 1 }; export type T = 1; export const n = <number>2",
      "lib/view.tsx":
        "import { Size, T } from './size.js'; export default <a size={Size.S as T} />",
      "both.js": "export default 'js'",
      "both.ts": "export default 'ts'",
      "m.mts": "export default 3 as number",
      "c.cts": "export = 4",
      "main.ts": `import view from "./lib/view.js"; import { n } from "#lib/size.js"; import both from "./both.js";
        import m from "./m.mjs"; import c from "./c.cjs"; console.log(view.size, n, m, c, both)`,
    };
    expect(await outputOf(files, "main.ts")).toBe("1 2 3 4 js");
  });

  test("a missing module names its importer, its specifier and the alias", async () => {
    const files = {
      "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
      "main.jsx": `for (const load of [(name) => import(name), require]) for (const name of ["./gone.js", "@/gone"])
        try { await load(name) } catch (error) { console.log(error.code, error.stack.replaceAll("\\n", " ")) }`,
    };
    const lines = (await outputOf(files, "main.jsx")).split("\n");
    const alias = /The alias "@\/\*" in \S+tsconfig\.json led to \S+src.gone,/;
    expect(
      lines.map((line) => [line.split(" ")[0], /main\.jsx/.test(line), alias.test(line)]),
    ).toEqual([
      ["ERR_MODULE_NOT_FOUND", true, false],
      ["ERR_MODULE_NOT_FOUND", true, true],
      ["MODULE_NOT_FOUND", true, false],
      ["MODULE_NOT_FOUND", true, true],
    ]);
    expect(lines[0]).toContain('"./gone.js"');
  });

  test("without a type in package.json, the syntax decides", async () => {
    const report = (name) => `console.log("${name}", this === undefined ? "module" : "commonjs");`;
    const files = {
      "package.json": "{}",
      "plain.jsx": `<a />; ${report("plain")}`,
      "late.js": `<a />; ${report("late")} export {}`,
      "early.js": `import "node:fs"; <a />; ${report("early")}`,
      "none.js": `/* = <a /> */ ${report("none")}`,
      "wait.jsx": `await <a />; ${report("wait")}`,
      "meta.tsx": `<a>{import.meta.url}</a>; ${report("meta")}`,
      "lexical.jsx": `const { a: [require] } = <a a={[]} />; ${report("lexical")}`,
      "types.tsx": `import type { A } from "a"; <a />; ${report("types")}`,
      "main.mjs": `for (const name of "plain.jsx none.js late.js early.js wait.jsx meta.tsx lexical.jsx types.tsx".split(" ")) await import("./" + name)`,
    };
    expect((await outputOf(files, "main.mjs")).split("\n")).toEqual([
      "plain commonjs",
      "none commonjs",
      ...["late", "early", "wait", "meta", "lexical"].map((name) => `${name} module`),
      "types commonjs",
    ]);
  });

  test("under node_modules, plain JavaScript is not touched", async () => {
    const files = {
      "node_modules/p/a.jsx": "export default <a />",
      "node_modules/p/b.tsx": "export default <b />",
      "node_modules/p/c.cjs": "module.exports = <c />",
      "main.mjs": `import a from "p/a.jsx"; import b from "p/b.tsx";
        console.log([a, b].map(${tagOf}).join(""), await import("p/c.cjs").catch((error) => error.message))`,
    };
    expect(await outputOf(files, "main.mjs")).toBe("ab Unexpected token '<'");
  });

  test("what holds no JSX runs as it does without the loader", async () => {
    const files = {
      "data.json": '{ "a": "<b/>" }',
      "broken.node": "not an addon",
      "latin1.cjs": Buffer.from("// \xe9 = <b>\nexports.ok = 1", "latin1"),
      "bad.cjs": "// <b>\nlet let",
      "lib.cjs": `// = <b></b>
        exports.named = [typeof require.cache, typeof require.extensions, require("./data.json").a, require("./latin1.cjs").ok];
        exports.text = String(function () { return 1 <2 });
        for (const name of ["./broken.node", "./bad.cjs"]) try { require(name) } catch (error) { exports.named.push(error.code ?? error.message) }`,
      // Node 20 knows `assert`, and later ones know `import source`. acorn knows neither.
      "newer.mjs": `// = <b></b>\n${major === 20 ? "import 'node:fs' assert {}" : major >= 24 ? "() => import.source('x')" : ""}`,
      "main.mjs": `import { named, text } from "./lib.cjs"; import data from "./data.json" with { type: "json" };
        import "./newer.mjs"; console.log(named, text, data)`,
    };
    const cwd = createProject(files);
    const bare = await run(node, ["--no-warnings", "main.mjs"], { cwd });
    expect(bare.stdout).toContain("ERR_DLOPEN_FAILED");
    expect(await run(node, ["--no-warnings", ...register, "main.mjs"], { cwd })).toEqual(bare);
  });

  test("a real addon loads", async () => {
    const cwd = createProject(
      { "main.jsx": "console.log(<a b={typeof require('oxc-transform').transformSync} />.b)" },
      ["oxc-transform"],
    );
    expect((await run(node, [...register, "main.jsx"], { cwd })).stdout).toBe("function\n");
  });

  test("a function runs through an import cycle before its module has", async () => {
    const files = {
      "main.jsx": "import './early.jsx'; export function make() { return <a /> }",
      "early.jsx": `import { make } from "./main.jsx"; console.log(${tagOf}(make()))`,
    };
    expect(await outputOf(files, "main.jsx")).toBe("a");
  });

  test("paths may hold spaces, # and accents", async () => {
    const files = {
      "a b#é/main.jsx": "import './d%C3%A9%20%23.js'",
      "a b#é/dé #.tsx": "export {}; console.log(<a b={new Error().stack.split('\\n')[1]} />.b)",
    };
    expect(decodeURIComponent(await outputOf(files, "a b#é/main.jsx"))).toContain(
      "a b#é/dé #.tsx:1:30",
    );
  });

  test.each(["main.jsx", "main.cjs", "main.mjs", "main.tsx"])(
    "a stack trace in %s has the original position",
    async (name) => {
      const source =
        "function fail() { return <a b={<c />}>{null.x}</a> }\n\n<p>\n  <b /> <i>{fail()}</i></p>";
      const stderr = await failureOf({ [name]: source }, name);
      expect(stderr).toContain(`${name}:1:45`);
      expect(stderr).toContain(`${name}:4:13`);
    },
  );

  test.each(["main.jsx", "main.js", "main.tsx"])(
    "a syntax error in %s names its place and cause",
    async (name) => {
      const stderr = await failureOf({ [name]: "\nconsole.log(<p><br></p>)" }, name);
      expect(stderr).toContain(`${name}:2:20: Found </p>, but <br> is still open`);
    },
  );

  test("a slip in plain JavaScript has its original position, for import and require", async () => {
    const slips = {
      "first.jsx": ["let a = <a />; let b = ;", "1:24"],
      "beside.js": ["export {};\n<a b='c'>d</a>; f(1 2)", "2:21"],
      "twice.jsx": ["let a = <a />;\n\nlet a;", "3:5"],
      "pattern.tsx": ["type A = 1;\n\n<a />; /(/;", "3:8"],
      "decorated.jsx": ["class A { @a b = <a />; c = ; }", "1:29"],
      "module.cjs": ["<a />; export {}", "1:8"],
    };
    const files = Object.fromEntries(Object.entries(slips).map(([name, [text]]) => [name, text]));
    files["main.cjs"] = `(async () => { for (const name of ${JSON.stringify(Object.keys(slips))})
      for (const load of [require, (name) => import(name)])
        try { await load("./" + name) } catch (error) { console.log(error.name, error.message.match(/\\w+\\.\\w+:\\d+:\\d+/)?.[0]) } })()`;
    expect((await outputOf(files, "main.cjs")).split("\n")).toEqual(
      Object.entries(slips).flatMap(([name, [, place]]) =>
        Array(2).fill(`SyntaxError ${name}:${place}`),
      ),
    );
  });

  const program =
    "#!/usr/bin/env node\nconsole.log(JSON.stringify(<a b='é\n'>\n  ü\n  😀\n</a>))\n";
  const utf16 = (text) => Buffer.from(text, "utf16le");
  const encodings = {
    bom: `\uFEFF${program.replaceAll("\n", "\r\n")}`,
    le: utf16(`\uFEFF${program}`),
    be: utf16(`\uFEFF${program}`).swap16(),
    unmarked: utf16(program),
  };

  test("a byte-order mark, CR LF and UTF-16 give the result of a clean file", async () => {
    const files = Object.fromEntries(
      Object.entries(encodings).flatMap(([name, bytes]) =>
        ["jsx", "tsx", "mjs", "cjs"].map((extension) => [`${name}.${extension}`, bytes]),
      ),
    );
    const names = Object.keys(files);
    files["main.mjs"] = names.map((name) => `import "./${name}";`).join("");
    expect((await outputOf(files, "main.mjs")).split("\n")).toEqual(
      names.map(() => '{"b":"é\\n","children":"ü 😀"}'),
    );
  });

  test.each(["main.jsx", "main.cjs"])(
    "a code page in %s is refused, with the place",
    async (name) => {
      const stderr = await failureOf({ [name]: Buffer.from("\n<a>caf\xe9</a>", "latin1") }, name);
      expect(stderr).toContain(
        `${name}:2:7: The file is not valid UTF-8 here. It may be in a code page`,
      );
    },
  );

  test("an extension in upper case is refused", async () => {
    expect(await failureOf({ "A.JSX": "<a />" }, "A.JSX")).toContain("in lower case, as .jsx");
  });

  test("NODE_OPTIONS, workers and child processes", async () => {
    const files = {
      "leaf.tsx": `import { writeSync } from "node:fs"; writeSync(1, ${tagOf}(<leaf />) + " ")`,
      "main.jsx": `import { Worker } from "node:worker_threads"; import { fork } from "node:child_process";
        new Worker(new URL("./leaf.tsx", import.meta.url)).on("exit", () => fork("leaf.tsx"))`,
    };
    const expected = { status: 0, stdout: "leaf leaf ", stderr: "" };
    expect(await runIn(files, ["main.jsx"], { NODE_OPTIONS: register.join(" ") })).toEqual(
      expected,
    );
    expect(await runIn(files, [...register, "main.jsx"])).toEqual(expected);
  });

  test("node --test", async () => {
    const source = (name) => `import test from "node:test"; test(<a b="${name}" />.b, () => {})`;
    const files = { "a.test.jsx": source("first"), "b.test.tsx": source("second") };
    const output = await outputOf(files, "--test", "--test-reporter=tap", ...Object.keys(files));
    expect(output).toMatch(/ok 1 - first[\s\S]*ok 2 - second[\s\S]*# pass 2/);
  });

  test("--watch restarts when an imported file changes", async () => {
    const cwd = createProject({
      "main.jsx": "import './dep.js'",
      "dep.tsx": "console.log(<a b='one' />.b); export {}",
    });
    const child = spawn(node, [...register, "--watch", "main.jsx"], { cwd });
    onTestFinished(() => child.kill() && once(child, "exit"));
    let output = "";
    child.stdout.on("data", (chunk) => {
      output += chunk;
    });
    await expect.poll(() => output, { timeout: 60_000 }).toMatch(/one[\s\S]*Completed/);
    writeFiles(cwd, { "dep.tsx": "console.log(<a b='two' />.b); export {}" });
    await expect.poll(() => output, { timeout: 60_000 }).toContain("two");
  });

  const otherLoader = {
    "hooks.mjs": `export async function load(url, context, next) {
      if (url.endsWith(".txt")) return { format: "module", source: "export default 'text'", shortCircuit: true };
      const loaded = await next(url, context);
      return url.endsWith("main.jsx") ? { ...loaded, source: String(loaded.source).replace("MARK", "marked") } : loaded;
    }`,
    "other.mjs": "import { register } from 'node:module'; register('./hooks.mjs', import.meta.url)",
    "a.txt": "",
    "lib.cjs": "exports.b = <b c={typeof require} />",
    "main.jsx":
      "import text from './a.txt'; import { b } from './lib.cjs'; console.log(<a>{text} MARK {b.c}</a>.children.join(''))",
  };

  test.each([
    ["before", ["--import", "./other.mjs", ...register]],
    ["after", [...register, "--import", "./other.mjs"]],
  ])("another loader may be registered %s", async (_order, args) => {
    const { stdout, stderr } = await runIn(otherLoader, ["--no-deprecation", ...args, "main.jsx"]);
    expect({ stdout, stderr }).toEqual({ stdout: "text marked function\n", stderr: "" });
  });

  test("deep nesting is refused, and a wide file runs", async () => {
    const deep = `${"(".repeat(50_000)}1${")".repeat(50_000)}`;
    expect(await failureOf({ "main.tsx": deep }, "main.tsx")).toContain("nested too deeply");
    const wide = `console.log(<a ${"b={1} ".repeat(2000)}/>.b)`;
    expect(await outputOf({ "main.tsx": wide }, "main.tsx")).toBe("1");
  });
}
