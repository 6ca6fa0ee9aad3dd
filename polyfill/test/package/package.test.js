import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { repository, run, temporaryDirectory, writeFiles } from "../support/project.js";

// `npm run` hands down its own prefix and more.
const env = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) => /^npm_(?:package|lifecycle|config_(?:local_)?prefix)/.test(name))
    .map((name) => [name, undefined]),
);

async function outputOf(cwd, command, ...args) {
  const { status, stdout, stderr } = await run(command, args, { cwd, env });
  expect(status, `${command} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

const scratch = mkdtempSync(join(tmpdir(), "native-jsx-"));
const copy = join(scratch, "repository");
let tarball;

// A repository of its own holds the work tree as it is, committed or not.
beforeAll(async () => {
  const names = await outputOf(repository, "git", "ls-files", "-zco", "--exclude-standard");
  for (const name of names.split("\0")) {
    if (name && existsSync(join(repository, name)))
      cpSync(join(repository, name), join(copy, name));
  }
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
  await outputOf(copy, "git", "init");
  await outputOf(copy, "git", "add", ".");
  await outputOf(copy, "git", ...author, "commit", "--no-gpg-sign", "-m", "Test");
  await outputOf(copy, "npm", "ci");
  await outputOf(copy, "npm", "pack", "--pack-destination", scratch);
  tarball = join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith(".tgz")),
  );
});

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const program = {
  // As `npm init` writes it.
  "package.json": '{ "type": "commonjs" }',
  "src/main.jsx": `import { renderToString } from "native-jsx/html";
    import { Page } from "./page.js";
    console.log(renderToString(<Page items={["a", "<b>"]} />));`,
  "src/page.tsx": `import { Item } from "./item.jsx";
    enum Kind { List = "list" }
    export const Page = ({ items }: { items: string[] }) => <ul class={Kind.List}>{items.map((text) => <Item text={text} />)}</ul>;`,
  "src/item.jsx": "export const Item = ({ text }) => <li>{text}</li>;",
};
const page = '<ul class="list"><li>a</li><li>&lt;b&gt;</li></ul>\n';

test.each([
  ["a tarball", () => tarball],
  ["a git URL", () => `git+${pathToFileURL(copy)}`],
])("installed from %s, it runs a program", { timeout: 600_000 }, async (_name, specifier) => {
  const cwd = temporaryDirectory();
  writeFiles(cwd, program);
  await outputOf(cwd, "npm", "install", specifier());
  expect(await outputOf(cwd, "node", "--import", "native-jsx/register", "src/main.jsx")).toBe(page);
  expect(await outputOf(cwd, "npx", "--no", "native-jsx", "src/main.jsx")).toBe(page);
  await outputOf(cwd, "npx", "--no", "native-jsx", "build", "src", "--out-dir", "out");
  expect(await outputOf(cwd, "node", "out/main.js")).toBe(page);

  const entries = [
    "",
    "/transform",
    "/dom",
    "/jsx-runtime",
    "/jsx-dev-runtime",
    "/vite",
    "/esbuild",
    "/rollup",
    "/webpack",
  ];
  await outputOf(
    cwd,
    "node",
    "-e",
    entries.map((entry) => `import("native-jsx${entry}");`).join(""),
  );
  const { devDependencies } = JSON.parse(readFileSync(join(repository, "package.json"), "utf8"));
  const onlyForTests = Object.keys(devDependencies);
  expect(onlyForTests.filter((name) => existsSync(join(cwd, "node_modules", name)))).toEqual([]);
});

test("it installs beside any version of its optional peers", { timeout: 600_000 }, async () => {
  const cwd = temporaryDirectory();
  const dependencies = { react: "18.3.1", preact: "10.26.4", typescript: "5.4.5" };
  writeFiles(cwd, { "package.json": JSON.stringify({ dependencies }) });
  await outputOf(cwd, "npm", "install", "--package-lock-only", "--strict-peer-deps", tarball);
  const { packages } = JSON.parse(readFileSync(join(cwd, "package-lock.json"), "utf8"));
  expect(packages["node_modules/react"].version).toBe("18.3.1");
  expect(packages).toHaveProperty(["node_modules/native-jsx"]);
});

test("publint finds nothing", async () => {
  expect(await outputOf(repository, "npx", "--no", "--", "publint", "--strict", tarball)).toContain(
    "All good",
  );
});

test("arethetypeswrong finds nothing", async () => {
  const report = await outputOf(
    repository,
    "npx",
    "--no",
    "--",
    "attw",
    "--profile",
    "esm-only",
    tarball,
  );
  expect(report).toContain('"native-jsx/transform"');
});
