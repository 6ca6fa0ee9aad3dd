import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { transform } from "native-jsx/transform";
import { describe, expect, onTestFinished, test } from "vitest";
import { parseAllDocuments } from "yaml";
import { examplesOn } from "../render/manual.js";
import { repository, run } from "../support/project.js";

// The to-do list needs a browser: see browser/render-todo.test.js.

const command = (name) => ["--import", "native-jsx/register", join("polyfill/examples", name)];

async function outputOf(name) {
  const { stdout, ...rest } = await run(process.execPath, command(name), { cwd: repository });
  expect(rest).toEqual({ status: 0, stderr: "" });
  return stdout;
}

test("one tree is printed as data, and HTML and React agree on it", async () => {
  const output = await outputOf("one-tree.jsx");
  const html = '<p id="offer">Fish &amp; chips <b class="price">€9</b></p>';
  expect(output).toMatch(/Symbol\(jsx\)\]?: \[Function: Price\]/);
  expect(output).toContain(`HTML:  ${html}\nReact: ${html}\n`);
});

test("the examples in the manual give the output in their comments", async () => {
  const examples = examplesOn("html.md").filter((example) => /^\/\/ </m.test(example));
  expect(examples).toHaveLength(5);
  for (const example of examples) {
    const printing = example.replace(/^((?:await )?renderToString.*\));$/ms, "console.log($1);");
    const args = ["--input-type=module", "--eval", transform(printing).code];
    const { stdout } = await run(process.execPath, args, { cwd: repository });
    expect(stdout).toBe(`${example.match(/(?<=^\/\/ ).*/gm).join("")}\n`);
  }
});

test("the Kubernetes manifest", async () => {
  const documents = parseAllDocuments(await outputOf("kubernetes.tsx"));
  const containers = [{ name: "web", ports: [{ containerPort: 80 }] }, { name: "metrics" }];
  expect(documents.map((document) => document.toJS())).toMatchObject([
    { kind: "Deployment", spec: { replicas: 3, template: { spec: { containers } } } },
    { kind: "Service", spec: { selector: { app: "shop" }, ports: [{ port: 80 }] } },
  ]);
});

test("a rehype plugin works on the HAST tree", async () => {
  expect(await outputOf("hast.jsx")).toBe(
    '<article><h2 id="getting-started">Getting started</h2><p>Install it.</p>' +
      '<h2 id="questions--answers">Questions &#x26; answers</h2><p>Ask away.</p></article>\n',
  );
});

test("YAML gives the same elements as JSX", async () => {
  expect(await outputOf("yaml.jsx")).toBe(
    'Same elements: true\n<ul class="menu"><li>Soup: €6</li><li>Mussels: €21</li></ul>\n',
  );
});

describe("the server", () => {
  async function start() {
    const server = spawn(process.execPath, command("server.tsx"), {
      cwd: repository,
      env: { ...process.env, PORT: "0" },
    });
    onTestFinished(() => server.kill());
    const address = String(await once(server.stdout, "data"));
    return { get: (path) => fetch(new URL(path, address)), stderr: server.stderr };
  }

  test("streams its page, and outlives a visitor who leaves", async () => {
    const { get } = await start();
    await (await get("/")).body.cancel();

    const response = await get("/?name=<Ada>");
    const [, nonce] = /'nonce-(.*)'/.exec(response.headers.get("content-security-policy"));
    const [shell, late] = (await response.text()).split("</html>");
    expect(shell).toMatch(/<h1>Hello, &lt;Ada&gt;<.h1>.*Looking outside.*Reading the timetable/);
    expect(late).toContain(`<li>Aachen</li></template><script nonce="${nonce}">`);
    expect(late).toContain("<p>It is 12 °C outside.</p>");
  });

  test("answers 500 for a failure before the first byte, and a fallback for a later one", async () => {
    const { get, stderr } = await start();
    const failed = await get("/?fail=greeting");
    expect([failed.status, await failed.text()]).toEqual([500, "The page could not be made.\n"]);
    expect(String(await once(stderr, "data"))).toContain("Could not load the greeting.");

    const saved = await get("/?fail=weather");
    expect(saved.status).toBe(200);
    expect(await saved.text()).toContain("<template><p>There is no forecast.</p></template>");
  });
});
