// What the plugins leave alone, what they tell the bundler, and what they warn of.
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import * as esbuild from "esbuild";
import esbuildPlugin from "native-jsx/esbuild";
import rollupPlugin from "native-jsx/rollup";
import vitePlugin from "native-jsx/vite";
import webpackPlugin from "native-jsx/webpack";
import loader from "native-jsx/webpack-loader";
import { rollup } from "rollup";
import * as vite from "vite";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import webpack from "webpack";
import { createProject, writeFiles } from "../support/project.js";

const sample = "export default <b>Hi</b>;";
const external = [/^(?:react|native-jsx\/react)/];

// Each builds main.jsx, and gives the code, the warnings and, where it says, the files to watch.
const builders = {
  async Vite(root, options, { plugins = [], ...config } = {}) {
    const warnings = [];
    const [{ output }] = await vite.build({
      ...config,
      root,
      configFile: false,
      logLevel: "silent",
      plugins: [vitePlugin(options), ...plugins],
      build: {
        write: false,
        lib: { entry: "main.jsx", formats: ["es"] },
        rolldownOptions: {
          external,
          // A slow machine would get a warning of its own.
          checks: { bundlerTimings: false },
          onwarn: ({ message }) => warnings.push(message),
        },
      },
    });
    return { code: output[0].code, warnings };
  },

  async Rollup(root, options, { plugins = [] } = {}) {
    const warnings = [];
    const bundle = await rollup({
      input: join(root, "main.jsx"),
      external,
      plugins: [rollupPlugin(options), ...plugins],
      onwarn: ({ message }) => warnings.push(message),
    });
    const { output } = await bundle.generate({});
    return { code: output[0].code, warnings, watched: bundle.watchFiles };
  },

  async esbuild(root, options, { plugins = [], ...config } = {}) {
    const { outputFiles, warnings } = await esbuild.build({
      ...config,
      absWorkingDir: root,
      entryPoints: ["main.jsx"],
      bundle: true,
      packages: "external",
      format: "esm",
      write: false,
      logLevel: "silent",
      plugins: [esbuildPlugin(options), ...plugins],
    });
    return { code: outputFiles[0].text, warnings: warnings.map(({ text }) => text) };
  },

  async webpack(root, options, config = {}) {
    const compiler = webpack({
      context: root,
      mode: "none",
      entry: "./main.jsx",
      output: { path: join(root, "out") },
      externals: external,
      externalsType: "commonjs",
      plugins: [webpackPlugin(options)],
      ...config,
    });
    const stats = await promisify(compiler.run).call(compiler);
    await promisify(compiler.close).call(compiler);
    const { errors, warnings, modules } = stats.toJson();
    expect(errors).toEqual([]);
    return {
      code: readFileSync(join(root, "out/main.js"), "utf8"),
      warnings: warnings.map(({ message }) => message),
      watched: [...stats.compilation.fileDependencies],
      isRebuilt: modules.find(({ name }) => name === "./main.jsx").built,
    };
  },
};

describe("a file that is imported as text", () => {
  const importing = (specifier) =>
    createProject({
      "a.sample.jsx": sample,
      "main.jsx": `import text from ${specifier}; console.log(text, <i />);`,
    });
  const asSource = { module: { rules: [{ test: /sample/, type: "asset/source" }] } };

  test.each([
    ["esbuild", '"./a.sample.jsx"', { loader: { ".sample.jsx": "text" } }],
    ["esbuild", '"./a.sample.jsx" with { type: "text" }', {}],
    ["webpack", '"./a.sample.jsx"', asSource],
    ["Vite", '"./a.sample.jsx?raw"', {}],
  ])("stays as it is in %s: %s, %j", async (name, specifier, config) => {
    const { code } = await builders[name](importing(specifier), {}, config);
    expect(code).toContain(sample);
    expect(code).toContain('Symbol.for("jsx")');
  });

  test("keeps its bytes as an asset of webpack's", async () => {
    const assets = {
      "marked.jsx": Buffer.from(`\uFEFF${sample}`),
      "old.js": Buffer.from("// café", "latin1"),
    };
    const urls = Object.keys(assets).map((name) => `new URL("./${name}", import.meta.url)`);
    const root = createProject({ ...assets, "main.jsx": `console.log(${urls});` });
    const output = { path: join(root, "out"), assetModuleFilename: "[name][ext]" };
    await builders.webpack(root, {}, { output });
    for (const [name, bytes] of Object.entries(assets)) {
      expect(readFileSync(join(root, "out", name))).toEqual(bytes);
    }
  });

  test("reaches a plugin of Rollup's as it is, if the import has a type", async () => {
    const transform = (code, id) =>
      id.includes("sample") ? `export default ${JSON.stringify(code)}` : null;
    const root = importing('"./a.sample.jsx" with { type: "text" }');
    expect((await builders.Rollup(root, {}, { plugins: [{ transform }] })).code).toContain(sample);
  });
});

describe("another plugin's virtual module", () => {
  const files = { "main.jsx": 'import text from "virtual:a.jsx"; console.log(text);' };
  const quoted = `export default ${JSON.stringify(sample)}`;

  test.each(["virtual:a.jsx", "\0a.jsx", "/virtual/a.jsx"])(
    "is left to it in Rollup, as %j",
    async (name) => {
      const plugin = {
        resolveId: (id) => (id === "virtual:a.jsx" ? name : null),
        load: (id) => (id === name ? sample : null),
        transform: (code, id) => (id === name ? `export default ${JSON.stringify(code)}` : null),
      };
      const { code } = await builders.Rollup(createProject(files), {}, { plugins: [plugin] });
      expect(code).toContain(sample);
    },
  );

  test.each(["virtual", "file"])(
    "is left to it in esbuild, in the namespace %s",
    async (namespace) => {
      function setup(build) {
        build.onResolve({ filter: /^virtual:/ }, () => ({ path: "/virtual/a.jsx", namespace }));
        build.onLoad({ filter: /^\/virtual/, namespace }, () => ({ contents: quoted }));
      }
      const plugins = [{ name: "virtual", setup }];
      expect((await builders.esbuild(createProject(files), {}, { plugins })).code).toContain(
        sample,
      );
    },
  );
});

describe("the configuration", () => {
  const decorated = "class A { @((...args) => console.log(args)) a() {} } console.log(<A />);";
  const legacy = JSON.stringify({
    compilerOptions: { experimentalDecorators: true, allowJs: true },
  });

  test.each(["Rollup", "webpack"])("is watched by %s, with what it extends", async (name) => {
    const root = createProject({
      "tsconfig.json": '{ "extends": "./base.json" }',
      "base.json": "{}",
      "main.jsx": "console.log(<a />);",
    });
    const configs = [join(root, "tsconfig.json"), join(root, "base.json")];
    expect((await builders[name](root)).watched).toEqual(expect.arrayContaining(configs));
  });

  test("is kept from Turbopack if it lies above the app, where it may be out of reach", async () => {
    vi.stubEnv("TURBOPACK", "1");
    onTestFinished(() => vi.unstubAllEnvs());
    const root = createProject({
      "base.json": "{}",
      "app/tsconfig.json": '{ "extends": "../base.json" }',
    });
    const paths = [];
    const add = (path) => paths.push(path);
    const context = {
      rootContext: join(root, "app"),
      resourcePath: join(root, "app/page.jsx"),
      resourceQuery: "",
      loaders: [],
      getOptions: () => ({}),
      addDependency: add,
      addMissingDependency: add,
    };
    await promisify((done) => loader.call({ ...context, async: () => done }, "<a />;"))();
    expect(paths).toEqual(
      ["tsconfig.json", "jsconfig.json"].map((name) => join(root, "app", name)),
    );
  });

  test("webpack's disk cache sees a new option, and a tsconfig.json that comes, changes or goes", async () => {
    const root = createProject({ "main.jsx": decorated });
    const cache = { type: "filesystem", cacheDirectory: join(root, "cache") };
    // By content, since two writes may have the same time.
    const snapshot = { module: { hash: true, timestamp: false } };
    const build = (options) => builders.webpack(root, options, { cache, snapshot });
    const { code: standard } = await build();
    expect(await build()).toMatchObject({ code: standard, isRebuilt: false });
    expect((await build({ react: true })).code).toContain("native-jsx/react/runtime");
    for (const undo of [
      () => writeFiles(root, { "tsconfig.json": "{}" }),
      () => rmSync(join(root, "tsconfig.json")),
    ]) {
      writeFiles(root, { "tsconfig.json": legacy });
      expect((await build()).code).not.toBe(standard);
      undo();
      expect((await build()).code).toBe(standard);
    }
  });
});

describe("JSX that was written for another library", () => {
  const page = (library) => `/** @jsxImportSource ${library} */ console.log(<a />);`;

  test.each(Object.keys(builders))(
    "%s warns once of each library, but not of React under the switch",
    async (name) => {
      const root = createProject({
        "main.jsx": 'import "./a.jsx"; import "./b.jsx"; import "./c.jsx"; import "./d.jsx";',
        "a.jsx": page("@emotion/react"),
        "b.jsx": page("@emotion/react"),
        "c.jsx": page("hono/jsx"),
        "d.jsx": page("react"),
      });
      const { warnings } = await builders[name](root, { react: true });
      expect(warnings).toHaveLength(2);
      expect(warnings.join()).toMatch(/[ab]\.jsx:1:5: .*@emotion\/react.*exclude/);
      expect(warnings.join()).toMatch(/c\.jsx:1:5: .*hono\/jsx/);
    },
  );

  test.each([
    ["// We no longer need the @jsx pragma here.", []],
    ["// Write to me@jsx today.", []],
    ["/** @jsxRuntime classic @jsx jsx */", ["@jsx jsx"]],
    ["/** @flow @jsx h */", ["@jsx h"]],
    ["/*\n  @jsx h\n  So the @jsx pragma stays.\n*/", ["@jsx h"]],
  ])("the comment %j holds the pragmas %j", async (comment, pragmas) => {
    const root = createProject({ "main.jsx": `${comment}\nconsole.log(<a />);` });
    const { warnings } = await builders.esbuild(root);
    expect(warnings).toEqual(pragmas.map((pragma) => expect.stringContaining(`"${pragma}"`)));
  });

  test.each([
    ["Vite", { oxc: { jsx: { importSource: "@emotion/react" } } }],
    ["esbuild", { jsxImportSource: "@emotion/react" }],
  ])("%s warns of its own jsxImportSource too", async (name, config) => {
    const root = createProject({ "main.jsx": "console.log(<a />);" });
    const { warnings } = await builders[name](root, { react: true }, config);
    expect(warnings).toEqual([expect.stringMatching(/main\.jsx: .*@emotion\/react/)]);
  });
});

test("Rollup's other resolvers get an import's options each time that they are asked", async () => {
  const root = createProject({ "a.jsx": "", "main.jsx": 'import "./a.jsx" with { kind: "b" };' });
  const seen = [];
  function resolveId(id, _, { attributes }) {
    if (id === "./a.jsx") seen.push(attributes);
  }
  await builders.Rollup(root, {}, { plugins: [{ resolveId }] });
  expect(seen).toEqual([{ kind: "b" }, { kind: "b" }]);
});

test("the loader's source map leads through an earlier loader's", async () => {
  const root = createProject({
    "main.jsx": "console.log(<a>{missing}</a>);",
    "banner.cjs": `module.exports = function (code) {
      const mappings = ";;AAAA,gBAAgB";
      this.callback(null, "\\n\\n" + code, { version: 3, sources: [this.resourcePath], sourcesContent: [code], names: [], mappings });
    };`,
  });
  const rules = [{ test: /\.jsx$/, use: ["native-jsx/webpack-loader", "./banner.cjs"] }];
  const { code } = await builders.webpack(
    root,
    {},
    { plugins: [], module: { rules }, devtool: "source-map" },
  );
  const before = code.slice(0, code.indexOf("missing")).split("\n");
  const map = new TraceMap(readFileSync(join(root, "out/main.js.map"), "utf8"));
  const place = { line: before.length, column: before.at(-1).length };
  expect(originalPositionFor(map, place)).toMatchObject({ line: 1, column: 16 });
});
