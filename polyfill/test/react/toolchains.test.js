// Flight, React Compiler, Rspack, and the releases of Vite before 8.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import babelPlugin from "native-jsx/babel";
import webpackPlugin from "native-jsx/webpack";
import { transformSync } from "oxc-transform";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { useChromium } from "../browser/render/page.js";
import { writeFiles } from "../support/project.js";
import { node, toolchains, useToolchains, withSwitch } from "./install.js";

const openPage = useChromium();
const require = createRequire(join(toolchains, "package.json"));

const list = `
  export function List({ items, ...rest }) {
    const sorted = items.toSorted();
    return <ul title='a "b" &amp; c' {...rest}>{/* rows */}{sorted.map((item) => <li key={item}>{item} &lt; <i /></li>)}<></></ul>;
  }
  export const unused = <p>UNUSED</p>;`;

const showsList = `
  import { createElement } from "react";
  import { renderToStaticMarkup } from "react-dom/server";
  import { List } from "./list.jsx";
  let element;
  const html = renderToStaticMarkup(createElement(() => (element = List({ items: ["b", "a"], id: "list" }))));
  console.log(JSON.stringify({ html, title: element.title }));`;

const rendered = {
  html: '<ul title="a &quot;b&quot; &amp; c" id="list"><li>a &lt; <i></i></li><li>b &lt; <i></i></li></ul>',
  title: 'a "b" & c',
};

/** The size of each of React Compiler's caches, and what it compares. */
const memoization = (code) => code.match(/\bc\)?\(\d+\)|_c\(\d+\)|\$\[\d+\] !== \w+/g);

async function printed(cwd, file) {
  const { stdout, stderr } = await node(cwd, [file]);
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

/** Builds main.jsx for a browser, with the plugins that `plugins` lists as source text. */
async function buildWithVite(createProject, imports, plugins) {
  const cwd = createProject({
    "list.jsx": list,
    "main.jsx": showsList,
    "vite.config.js": `
      import nativeJSX from "native-jsx/vite";
      ${imports}
      const lib = { entry: "main.jsx", formats: ["es"], fileName: "main" };
      const build = { lib, minify: false, rollupOptions: { external: [/^react/] } };
      export default { plugins: [${plugins}], build };`,
  });
  const built = await node(cwd, ["../node_modules/vite/bin/vite.js", "build"], "production");
  expect(built.status, built.stderr).toBe(0);
  return { cwd, code: readFileSync(join(cwd, "dist/main.js"), "utf8"), stderr: built.stderr };
}

async function expectMemoizedInVite(createProject, imports, compiler) {
  const ours = "nativeJSX({ react: true })";
  const expected = memoization((await buildWithVite(createProject, imports, compiler)).code);
  expect(expected.length).toBeGreaterThan(2);
  for (const plugins of [`${ours}, ${compiler}`, `${compiler}, ${ours}`]) {
    const { cwd, code } = await buildWithVite(createProject, imports, plugins);
    expect(memoization(code)).toEqual(expected);
    expect(code).not.toContain("UNUSED");
    expect(await printed(cwd, "dist/main.js")).toEqual(rendered);
  }
}

describe("with today's releases", () => {
  const createProject = useToolchains({}, ["@vitejs/"]);

  describe("Flight", () => {
    async function payloads(mode) {
      const source = readFileSync(join(import.meta.dirname, "flight/page.jsx"), "utf8");
      const { code } = transformSync("page.jsx", source, { jsx: { runtime: "automatic" } });
      const cwd = createProject({ "compiled.js": code }, "flight");
      const expected = await node(cwd, ["-C", "react-server", "compiled.js"], mode);
      const actual = await node(cwd, ["-C", "react-server", ...withSwitch, "page.jsx"], mode);
      expect([expected.stderr, actual.stderr]).toEqual(["", ""]);
      return [expected.stdout, actual.stdout];
    }

    test("sends what it sends under React's transform", async () => {
      const [expected, actual] = await payloads("production");
      expect(expected).toContain('["$","li","1",');
      expect(actual).toBe(expected);
    });

    test("in development, it asks for the same keys", async () => {
      // An element ends with its owner, its stack, and whether its key has been checked.
      const checks = (payload) =>
        payload.match(/(?<=\},(?:null|"\$\w+"),(?:null|"\$\w+"),)\d(?=\])/g);
      const [expected, actual] = (await payloads("development")).map(checks);
      expect(expected).toContain("1");
      // A lazy node is always excused. That loses a warning at worst, and never adds one.
      expect(actual.map((check, index) => (check === "1" ? expected[index] : check))).toEqual(
        expected,
      );
    });

    test("toReact leaves a client reference as it is", async () => {
      const cwd = createProject({
        "main.jsx": `
          import { toReact } from "native-jsx/react";
          import { createClientModuleProxy } from "react-server-dom-webpack/server";
          const whole = createClientModuleProxy("counter"), { Counter } = whole;
          const { type, props } = toReact(<Counter as={Counter}><whole.Other /></Counter>);
          console.log(type === Counter, props.as === Counter, toReact(Counter) === Counter, props.children.type.$$id);`,
      });
      const args = ["-C", "react-server", "--import", "native-jsx/register", "main.jsx"];
      expect((await node(cwd, args)).stdout).toBe("true true true counter#Other\n");
    });
  });

  describe.each([7, 8])("React Compiler in Babel %d", (major) => {
    const inBabel = createRequire(join(import.meta.dirname, `../babel/${major}/package.json`));
    const compiler = require.resolve("babel-plugin-react-compiler");
    const ours = [babelPlugin, { react: true }];
    const transform = (plugins, development = false) =>
      inBabel("@babel/core").transformSync(list, {
        filename: "list.tsx",
        configFile: false,
        plugins,
        presets: [
          [inBabel.resolve("@babel/preset-react"), { runtime: "automatic", development }],
          inBabel.resolve("@babel/preset-typescript"),
        ],
      }).code;

    test.each([
      ["before", [ours, compiler]],
      ["after", [compiler, ours]],
    ])("memoizes as usual when we are listed %s it", async (_, plugins) => {
      const code = transform(plugins);
      expect(code).toContain("react/compiler-runtime");
      expect(memoization(code)).toEqual(memoization(transform([compiler])));
      const cwd = createProject({ "list.js": code, "main.js": showsList.replace(".jsx", ".js") });
      expect(await printed(cwd, "main.js")).toEqual(rendered);
    });

    test("the preset for React adds no attribute in development", async () => {
      const code = transform([ours, compiler], true);
      const cwd = createProject({ "list.js": code, "main.js": showsList.replace(".jsx", ".js") });
      expect(await printed(cwd, "main.js")).toEqual(rendered);
    });
  });

  test("React Compiler memoizes as usual in Vite, in either order", () => {
    const imports = `
      import babel from "@rolldown/plugin-babel";
      import react, { reactCompilerPreset } from "@vitejs/plugin-react";`;
    return expectMemoizedInVite(
      createProject,
      imports,
      "react(), babel({ presets: [reactCompilerPreset()] })",
    );
  });

  test("Vite warns that the compiler's port to Rust finds no JSX", async () => {
    const imports = 'import react from "@vitejs/plugin-react";';
    const plugins = "react({ compiler: true }), nativeJSX({ react: true })";
    const { stderr } = await buildWithVite(createProject, imports, plugins);
    expect(stderr).toContain("port to Rust cannot run before the switch");
  });

  const byLoader = (options) => ({
    module: { rules: [{ test: /\.[jt]sx?$/, loader: "native-jsx/webpack-loader", options }] },
  });

  describe.each([
    ["the plugin", (options) => ({ plugins: [webpackPlugin(options)] })],
    ["the loader", byLoader],
  ])("Rspack with %s", (_, configure) => {
    async function build(files, options) {
      const context = createProject(files);
      const config = configure(options);
      const rules = [
        ...(config.module?.rules ?? []),
        { resourceQuery: /source/, type: "asset/source" },
      ];
      const stats = await promisify(require("@rspack/core").rspack)({
        ...config,
        context,
        mode: "production",
        target: "node",
        entry: "./main.jsx",
        output: { path: context, filename: "out.cjs" },
        module: { rules },
      });
      if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
      return printed(context, "out.cjs");
    }

    test("compiles .jsx and .tsx, with the switch, and leaves text alone", async () => {
      const files = {
        "field.tsx": 'export default <input type={"tel" as string} />;',
        "main.jsx": `
          import { cloneElement } from "react";
          import field from "./field.tsx";
          import text from "./field.tsx?source";
          console.log(JSON.stringify([field.type, cloneElement(field).type, <a href="/" />.href, text]));`,
      };
      expect(await build(files, { react: true })).toEqual([
        "tel",
        "input",
        "/",
        files["field.tsx"],
      ]);
    });

    test("reports a syntax error and an unknown option", async () => {
      await expect(build({ "main.jsx": "\n<a></b>;" }, {})).rejects.toThrow(/main\.jsx:2:\d+: /);
      await expect(build({ "main.jsx": "" }, { raect: true })).rejects.toThrow('"raect"');
    });
  });
});

describe.each(["vite5", "vite6", "vite7", "vite"])("%s", (release) => {
  const isOld = release !== "vite";
  const createProject = isOld
    ? useToolchains({ vite: release, "@vitejs/plugin-react": "plugin-react4" }, ["@vitejs/"])
    : useToolchains();

  async function develop(root, options) {
    vi.stubEnv("NODE_ENV", "development");
    onTestFinished(() => vi.unstubAllEnvs());
    writeFiles(root, {
      "index.html": '<link rel="icon" href="data:,"><script type="module" src="/main.js"></script>',
      "vite.config.js": `
        import nativeJSX from "native-jsx/vite";
        export default { plugins: [nativeJSX(${JSON.stringify(options)})], cacheDir: "cache" };`,
    });
    const vite = await import(pathToFileURL(join(root, "../node_modules/vite/dist/node/index.js")));
    const logged = [];
    const log = (message) => logged.push(message);
    const customLogger = { ...vite.createLogger("silent"), info: log, warn: log, error: log };
    const server = await vite.createServer({
      root,
      customLogger,
      server: { host: "127.0.0.1", port: 0 },
    });
    onTestFinished(() => server.close());
    const page = await openPage();
    await page.goto((await server.listen()).resolvedUrls.local[0]);
    const result = await (await page.waitForFunction("window.result")).jsonValue();
    // Vite reports a failed search, and each dependency that the search has missed.
    expect(logged.join("\n")).not.toMatch(/Failed to .*scan|dependenc\w+ optimized:/);
    const { optimized } = JSON.parse(readFileSync(join(root, "cache/deps/_metadata.json")));
    return { result, optimized: Object.keys(optimized).sort() };
  }

  const library = (name, files) => ({
    [`node_modules/${name}/package.json`]: `{ "name": "${name}", "main": "index.js" }`,
    ...Object.fromEntries(
      Object.entries(files).map(([file, text]) => [`node_modules/${name}/${file}`, text]),
    ),
  });

  test("the dev server searches through JSX, and bundles a package's JSX as native", async () => {
    const root = createProject({
      "main.js": `
        import { icon } from "icons";
        import "./pages.jsx";
        window.result = [icon, <a />].map((element) => element[Symbol.for("jsx")]);`,
      "pages.jsx": 'import.meta.glob("./pages/*.jsx", { eager: true }); <a />;',
      "pages/home.jsx": 'import "globbed";',
      ...library("icons", {
        "index.js": 'export * from "./icon.jsx";',
        "icon.jsx": "export const icon = <svg />;",
      }),
      ...library("globbed", { "index.js": "exports.name = 1;" }),
    });
    expect(await develop(root, {})).toEqual({
      result: ["svg", "a"],
      optimized: ["globbed", "icons"],
    });
  });

  test("in the dev server, modules that load before any JSX get the replaced functions", async () => {
    const root = createProject({
      "main.js": `
        import { isValidElement } from "react";
        import { clone } from "early";
        const { field } = await import("./field.jsx");
        window.result = [isValidElement(field), clone(field).type, field.type];`,
      "field.jsx": 'export const field = <input type="tel" />;',
      ...library("early", { "index.js": 'exports.clone = require("react").cloneElement;' }),
    });
    expect((await develop(root, { react: true })).result).toEqual([true, "input", "tel"]);
  });

  if (!isOld) return;

  test("React Compiler memoizes as usual, in either order", () => {
    const compiler = 'react({ babel: { plugins: ["babel-plugin-react-compiler"] } })';
    return expectMemoizedInVite(
      createProject,
      'import react from "@vitejs/plugin-react";',
      compiler,
    );
  });
});
