import { join } from "node:path";
import { compile, run as runMdx } from "@mdx-js/mdx";
import mdx from "@mdx-js/rollup";
import { jsx } from "native-jsx";
import * as runtime from "native-jsx/jsx-runtime";
import nativeJSX from "native-jsx/vite";
import { build, createServer } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { examplesOn } from "../render/manual.js";
import { createProject, run } from "../support/project.js";

const files = {
  "package.json": '{ "type": "module" }',
  "price.jsx": "export const Price = async ({ of }) => <b>€{of}</b>;",
  "page.mdx": `import { Price } from "./price.jsx";

# Fish & chips

<Note kind="tip">Only <Price of={9} /> with {["salt"].map((word) => <i key={word}>{word}</i>)}</Note>

\`\`\`html
<script>
\`\`\`
`,
  "main.jsx": `import { isElement, jsx } from "native-jsx";
    import { renderToStringAsync } from "native-jsx/html";
    import Page from "./page.mdx";

    const Note = ({ kind, children }) => <aside class={kind}>{children}</aside>;
    const components = { Note, h1: (props) => <h2 {...props} /> };
    const tree = Page({ components: { Note } });
    const [heading, note] = tree.children.filter(isElement);
    export const result = {
      tags: [tree[jsx], heading[jsx], note[jsx] === Note],
      keys: Object.keys(note),
      html: await renderToStringAsync(<Page components={components} />),
    };`,
  "print.js": 'import { result } from "./main.jsx"; console.log(JSON.stringify(result));',
};

const expected = {
  tags: ["", "h1", true],
  keys: ["kind", "children"],
  html: `<h2>Fish &amp; chips</h2>
<aside class="tip">Only <b>€9</b> with <i>salt</i></aside>
<pre><code class="language-html">&lt;script&gt;
</code></pre>`,
};

async function printed(cwd, ...args) {
  const { stdout, ...rest } = await run(process.execPath, args, { cwd });
  expect(rest).toEqual({ status: 0, stderr: "" });
  return JSON.parse(stdout);
}

const viteConfig = (root) => ({
  root,
  configFile: false,
  logLevel: "silent",
  plugins: [mdx({ jsxImportSource: "native-jsx" }), nativeJSX()],
});

test("text that is compiled at run time gives the elements that JSX would", async () => {
  const code = await compile("# Hi\n\n<>{1}</>", { outputFormat: "function-body" });
  const { default: Page } = await runMdx(code, { ...runtime, baseUrl: import.meta.url });
  const children = [{ [jsx]: "h1", children: "Hi" }, "\n", { [jsx]: "", children: 1 }];
  expect(Page()).toStrictEqual({ [jsx]: "", children });
});

test("Node imports a page as native elements", async () => {
  const register = examplesOn("bundlers.md", "js").find((code) => code.startsWith("// mdx.js"));
  const root = createProject({ ...files, "mdx.js": register }, ["@mdx-js/node-loader"]);
  // Node 26 warns of `register`.
  const flags = ["--no-deprecation", "--import", "native-jsx/register", "--import", "./mdx.js"];
  expect(await printed(root, ...flags, "print.js")).toEqual(expected);
});

test("so does Vite's dev server", async () => {
  const config = viteConfig(createProject(files));
  const options = { middlewareMode: true, ws: false };
  const server = await createServer({ ...config, mode: "development", server: options });
  onTestFinished(() => server.close());
  expect((await server.ssrLoadModule("/main.jsx")).result).toEqual(expected);
});

test("and its build for browsers", async () => {
  const root = createProject(files);
  const lib = { entry: "print.js", formats: ["es"], fileName: "print" };
  await build({ ...viteConfig(root), build: { lib } });
  expect(await printed(root, join("dist", "print.js"))).toEqual(expected);
});
