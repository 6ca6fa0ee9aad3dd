// Code that has taken React's functions before any JSX ran must still get the replaced ones.
import { join } from "node:path";
import { promisify } from "node:util";
import { build as esbuild } from "esbuild";
import esbuildPlugin from "native-jsx/esbuild";
import vitePlugin from "native-jsx/vite";
import webpackPlugin from "native-jsx/webpack";
import { build as vite } from "vite";
import { describe, expect, test } from "vitest";
import webpack from "webpack";
import { node, releases, useInstall, withSwitch } from "./install.js";

const files = {
  "main.js": `
    import { cloneElement, isValidElement } from "react";
    import early from "./early.cjs";
    import { field } from "./field.jsx";
    console.log(isValidElement(field), cloneElement(field).type, early.clone(field).type, early.only(field).type);`,
  "early.cjs": `
    const { cloneElement, Children } = require("react");
    module.exports = { clone: cloneElement, only: Children.only };`,
  "field.jsx": 'export const field = <input type="tel" />;',
};
const withoutCommonJS = {
  ...files,
  "main.js": files["main.js"].replace(".cjs", ".js"),
  "early.js": `
    import React from "react";
    export default { clone: React.cloneElement, only: React.Children.only };`,
};
const passed = { status: 0, stdout: "true input input input\n", stderr: "" };

const withEsbuild = (root, options) =>
  esbuild({
    absWorkingDir: root,
    entryPoints: ["main.js"],
    outfile: "out/main.cjs",
    bundle: true,
    plugins: [esbuildPlugin({ react: true })],
    ...options,
  });

const bundlers = {
  esbuild: withEsbuild,
  Vite: (root) =>
    vite({
      root,
      logLevel: "silent",
      plugins: [vitePlugin({ react: true })],
      build: { outDir: "out", lib: { entry: "main.js", formats: ["cjs"], fileName: "main" } },
    }),
  webpack: (context) =>
    promisify(webpack)({
      context,
      mode: "production",
      optimization: { minimize: false },
      entry: "./main.js",
      output: { path: join(context, "out"), filename: "main.cjs" },
      plugins: [webpackPlugin({ react: true })],
    }),
};

describe.each(releases)("%s", (_, standIns) => {
  const createProject = useInstall(standIns);

  test("in Node", async () => {
    expect(await node(createProject(files), [...withSwitch, "main.js"])).toEqual(passed);
  });

  test("in Vite's dev server, on the server", async () => {
    const root = createProject({
      ...withoutCommonJS,
      "serve.js": `
        import nativeJSX from "native-jsx/vite";
        import { createServer } from "vite";
        const quiet = { server: { middlewareMode: true, ws: false }, optimizeDeps: { noDiscovery: true }, logLevel: "error" };
        const server = await createServer({ ...quiet, plugins: [nativeJSX({ react: true })] });
        await server.ssrLoadModule("/main.js");
        await server.close();`,
    });
    expect(await node(root, ["serve.js"])).toEqual(passed);
  });

  test.each(["forks", "threads"])("in Vitest's %s", async (pool) => {
    const root = createProject({
      ...withoutCommonJS,
      "main.test.js": 'import { test } from "vitest"; test("loads", () => import("./main.js"));',
      "vitest.config.js": `
        import nativeJSX from "native-jsx/vite";
        export default { plugins: [nativeJSX({ react: true })] };`,
    });
    const args = [
      "../node_modules/vitest/vitest.mjs",
      "run",
      "--reporter=verbose",
      `--pool=${pool}`,
    ];
    const { stdout, stderr } = await node(root, args);
    expect(stdout, stderr).toContain(passed.stdout);
  });

  test.each(Object.keys(bundlers))("in a bundle of %s", async (name) => {
    const root = createProject(files);
    await bundlers[name](root);
    expect(await node(root, ["out/main.cjs"])).toEqual(passed);
  });

  test("a bundle that leaves React outside needs the runtime first, and says so", async () => {
    const root = createProject(withoutCommonJS);
    await withEsbuild(root, { packages: "external", format: "esm", outfile: "out.js" });
    expect((await node(root, ["out.js"])).stderr).toContain(
      "Load native-jsx/react/runtime before React",
    );
    expect(await node(root, ["--import", "native-jsx/react/runtime", "out.js"])).toEqual(passed);
  });

  test("deep comparisons tell tags apart, and still find equal elements equal", async () => {
    const root = createProject({
      "main.jsx": `
        import { isDeepStrictEqual } from "node:util";
        import { dequal } from "dequal";
        import fastDeepEqual from "fast-deep-equal";
        import reactFastCompare from "react-fast-compare";
        const Sun = () => {}, Moon = () => {};
        for (const equal of [isDeepStrictEqual, dequal, fastDeepEqual, reactFastCompare]) {
          console.log(equal(<Sun />, <Moon />), equal(<p><a /></p>, <p><b /></p>), equal(<Sun a="1" />, <Sun a="1" />));
        }`,
    });
    const { stdout, stderr } = await node(root, [...withSwitch, "main.jsx"]);
    expect(stdout, stderr).toBe("false false true\n".repeat(4));
  });
});
