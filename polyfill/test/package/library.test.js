// The example library as its author and its users meet it: built, packed, installed and rendered.
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { buildSync } from "esbuild";
import { transform } from "native-jsx/transform";
import { afterAll, beforeAll, expect, test } from "vitest";
import { launchChromium } from "../../site/browsers.ts";
import { repository, run, writeFiles } from "../support/project.js";
import { check, lines, markedPlaces, places, tsc, tsconfig } from "../typecheck/support.js";

// `npm run` hands down its own prefix and more.
const env = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) => /^npm_(?:package|lifecycle|config_(?:local_)?prefix)/.test(name))
    .map((name) => [name, undefined]),
);

const app = realpathSync(mkdtempSync(join(tmpdir(), "native-jsx-")));
const library = join(app, "library");
const installed = join(app, "node_modules/example-buttons");

async function outputOf(cwd, command, ...args) {
  const { status, stdout, stderr } = await run(command, args, { cwd, env });
  expect(status, `${command} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

function link(folder, ...packages) {
  for (const name of packages) {
    const path = join(folder, "node_modules", name);
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(join(repository, "node_modules", name), path, "junction");
  }
}

const install = (...args) =>
  outputOf(app, "npm", "install", "--prefer-offline", "--no-audit", ...args);

beforeAll(async () => {
  // Packing the repository itself would build it again, under the other tests.
  const { scripts, ...manifest } = JSON.parse(
    readFileSync(join(repository, "package.json"), "utf8"),
  );
  writeFiles(app, {
    "package.json": '{ "type": "module" }',
    "copy/package.json": JSON.stringify(manifest),
  });
  cpSync(join(repository, "polyfill/dist"), join(app, "copy/polyfill/dist"), { recursive: true });
  await install("--install-links", "./copy");

  cpSync(join(repository, "polyfill/examples/library"), library, { recursive: true });
  link(library, "typescript", "@types/node");
  await outputOf(library, "npm", "test");
  await outputOf(library, "npm", "pack", "--pack-destination", app);
  rmSync(library, { recursive: true });
  await install("--install-links", "./example-buttons-1.0.0.tgz");
  link(
    app,
    "typescript",
    "react",
    "react-dom",
    "@types/react",
    "preact",
    "preact-render-to-string",
  );
}, 600_000);

afterAll(() => rmSync(app, { recursive: true, force: true }));

test("the package has no tests, and JavaScript that imports nothing", () => {
  expect(readdirSync(join(installed, "dist"))).toEqual(["index.d.ts", "index.js", "index.js.map"]);
  const { metafile } = buildSync({
    entryPoints: [join(installed, "dist/index.js")],
    bundle: true,
    external: ["*"],
    metafile: true,
    write: false,
  });
  expect(Object.values(metafile.inputs).map(({ imports }) => imports)).toEqual([[]]);
});

const imports = 'import { Button, star } from "example-buttons";';
const tree =
  '<p><Button size="l" starred onClick={() => console.log("clicked")}>Save</Button>{star}</p>';
const svg =
  '<svg viewBox="0 0 2 2" width="16" aria-hidden="true"><path d="M1 0 1.6 2 0 .7h2L.4 2z"></path></svg>';
const html = `<p><button type="button" class="button-l">${svg}Save</button>${svg}</p>`;

const fromReact = `import { toReact } from "native-jsx/react";
  import { renderToStaticMarkup as render } from "react-dom/server";`;

test.each([
  ["HTML", "register", 'import { renderToString as render } from "native-jsx/html";', tree],
  ["React", "register", fromReact, `toReact(${tree})`],
  [
    "React under the switch",
    "react/register",
    `${fromReact} const Wrapped = toReact(Button);`,
    tree.replaceAll("Button", "Wrapped"),
  ],
  [
    "Preact",
    "register",
    'import { toPreact } from "native-jsx/preact"; import { render } from "preact-render-to-string";',
    `toPreact(${tree})`,
  ],
])("it renders through %s", async (_, loader, setup, root) => {
  writeFiles(app, { "main.jsx": `${imports} ${setup} console.log(render(${root}));` });
  expect(await outputOf(app, "node", "--import", `native-jsx/${loader}`, "main.jsx")).toBe(
    `${html}\n`,
  );
});

test("it renders through the DOM", async ({ onTestFinished }) => {
  const { code } = transform(
    `${imports} import { toDOM } from "native-jsx/dom"; document.body.append(toDOM(${tree}));`,
  );
  const { outputFiles } = buildSync({
    stdin: { contents: code, resolveDir: app },
    bundle: true,
    write: false,
  });
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.addScriptTag({ content: outputFiles[0].text });
  expect(await page.innerHTML("body")).toBe(html);
  const [message] = await Promise.all([page.waitForEvent("console"), page.click("button")]);
  expect(message.text()).toBe("clicked");
});

const uses = {
  "uses.tsx": `${imports}
${tree};
const width: number = star.width;
<Button size="xl" />;
//      ^
<Button size="s" colour="red" />;
//               ^
  <Button />;
// ^
star.height;
//   ^
Button({ size: "s" }).href;
//                    ^`,
};

test.each([
  ["our JSX types", {}],
  ["native-jsx/react-types", { types: ["native-jsx/react-types"] }],
])("with %s, wrong props are errors under check and under tsc", async (_, options) => {
  writeFiles(app, {
    ...uses,
    "tsconfig.json": tsconfig({ lib: ["es2022", "dom"], ...options }, { files: ["uses.tsx"] }),
  });
  expect(places(await check(app))).toEqual(markedPlaces(uses));
  expect(lines(places(await tsc(app)))).toEqual(lines(markedPlaces(uses)));
});
