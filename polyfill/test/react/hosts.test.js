// The kinds of file and of process in which the switch's output must run.
import { join } from "node:path";
import { build } from "esbuild";
import nativeJsx from "native-jsx/esbuild";
import { describe, expect, test } from "vitest";
import { bundleAndRun, bundlerNames } from "../bundlers/bundlers.js";
import { firstExample } from "../render/manual.js";
import { node, useInstall, withSwitch } from "./install.js";

describe("in Node", () => {
  const createProject = useInstall({});

  test("the example in the manual logs what it says", async () => {
    const source = firstExample("react.md");
    const { stdout } = await node(createProject({ "main.jsx": source }), [
      ...withSwitch,
      "main.jsx",
    ]);
    expect(stdout.trim().split("\n")).toEqual(source.match(/(?<=; \/\/ ).*/g));
  });

  test("CommonJS, plain TypeScript, an import cycle, a directive and a worker", async () => {
    const project = createProject({
      "main.ts": `
        import { once } from "node:events";
        import { Worker } from "node:worker_threads";
        import { renderToStaticMarkup } from "react-dom/server";
        import { early } from "./first.tsx";
        import common from "./common.cjs";
        const [message]: string[] = await once(new Worker(new URL("worker.jsx", import.meta.url)), "message");
        console.log(renderToStaticMarkup([early, common].map((element) => element.props.children)), message);`,
      "first.tsx": `
        export { early } from "./second.jsx";
        export function make($jsx: string) { return <p>{$jsx}</p>; }`,
      "second.jsx": 'import { make } from "./first.tsx"; export const early = make("cycle ");',
      "common.cjs":
        '"use strict"\nmodule.exports = <p>{(function () { return this ?? "strict"; })()}</p>;',
      "worker.jsx": `
        import { parentPort } from "node:worker_threads";
        import { renderToStaticMarkup } from "react-dom/server";
        parentPort.postMessage(renderToStaticMarkup(<b />));`,
    });
    expect(await node(project, [...withSwitch, "main.ts"])).toEqual({
      status: 0,
      stdout: "cycle strict <b></b>\n",
      stderr: "",
    });
  });

  test("an error has its place, and an owner stack the user's components", async () => {
    const project = createProject({
      "main.jsx": `import { captureOwnerStack } from "react";
import { renderToStaticMarkup } from "react-dom/server";
const Leaf = () => <p>{console.log(captureOwnerStack())}{missing}</p>;
const Branch = () => <main><Leaf /></main>;
renderToStaticMarkup(<Branch />);`,
    });
    const { stdout, stderr } = await node(project, [...withSwitch, "main.jsx"]);
    expect(stdout).toMatch(/at Branch \(.*main\.jsx:4:28\)/);
    expect(stderr).toMatch(/at Leaf \(.*main\.jsx:3:58\)/);
  });
});

test.each(bundlerNames)("%s takes the switch, and drops an unused element", async (bundler) => {
  const files = {
    "main.jsx": `
      import "./script.jsx";
      import { used } from "./elements.jsx";
      console.log(JSON.stringify([used.href, used.type, used.props, globalThis.made.type]));`,
    "elements.jsx": 'export const used = <a href="/" />, unused = <p><i title="UNUSED" /></p>;',
    "script.jsx": "globalThis.made = <b />;",
  };
  const { printed, code } = await bundleAndRun(bundler, files, { react: true });
  expect(printed).toEqual(["/", "a", { href: "/" }, "b"]);
  expect(code).not.toContain("UNUSED");
});

describe("releases that cannot work", () => {
  const createProject = useInstall({ react: "react17", preact: "preact8" });
  const errorOf = async (source, flags) =>
    (await node(createProject({ "main.jsx": source }), [...flags, "main.jsx"])).stderr;
  const loader = ["--import", "native-jsx/register"];

  async function errorOfBundle(source, alias) {
    const project = createProject({ "main.jsx": source });
    const plugins = [nativeJsx({ react: true })];
    const outfile = join(project, "out.js");
    await build({
      absWorkingDir: project,
      entryPoints: ["main.jsx"],
      bundle: true,
      outfile,
      plugins,
      alias,
    });
    return (await node(project, [outfile])).stderr;
  }

  test("React 17", async () => {
    expect(await errorOfBundle("console.log(<a />);")).toContain(
      "React 18 or 19, but found React 17.0.2",
    );
    expect(await errorOf("<a />;", withSwitch)).toContain("needs React 18 or 19");
    expect(await errorOf('import "native-jsx/react";', loader)).toContain("needs React 18 or 19");
  });

  test("Preact 8", async () => {
    expect(await errorOf('import "native-jsx/preact";', loader)).toContain("needs Preact 10 or 11");
  });

  test("Preact in React's place", async () => {
    const alias = { react: "preact10/compat", preact: "preact10" };
    expect(await errorOfBundle("console.log(<a />);", alias)).toContain(
      "needs React 18 or 19. For Preact",
    );
  });
});
