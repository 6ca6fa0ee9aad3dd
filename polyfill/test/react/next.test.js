// One app, with the configuration from the manual and without it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { useChromium } from "../browser/render/page.js";
import { examplesOn } from "../render/manual.js";
import { run } from "../support/project.js";
import { edit, useToolchains } from "./install.js";

vi.setConfig({ testTimeout: 900_000 });

const openPage = useChromium();
// Turbopack follows no link that leaves its root.
const inBundles = [
  "next",
  "@next/env",
  "@swc/helpers",
  "@radix-ui/",
  "scheduler",
  "client-only",
  "babel-plugin-react-compiler",
];
const createProject = useToolchains({}, inBundles);
const poll = (read) => expect.poll(read, { timeout: 180_000 });

const next = "../node_modules/next/dist/bin/next";
const offline = JSON.stringify(join(import.meta.dirname, "next-app/offline.cjs"));
const environment = (NODE_ENV) => ({
  NODE_ENV,
  NODE_OPTIONS: `--require ${offline}`,
  NEXT_TELEMETRY_DISABLED: "1",
  NO_COLOR: "1",
});
const configInManual = examplesOn("react.md", "js").find((code) =>
  code.startsWith("// next.config.mjs"),
);

function createApp(isSwitched, reactCompiler) {
  const files = {
    "base.mjs": isSwitched ? configInManual : "export default {};",
    "next.config.mjs": `
      import { dirname } from "node:path";
      import base from "./base.mjs";
      const turbopack = { ...base.turbopack, root: dirname(import.meta.dirname) };
      const quiet = { devIndicators: false, agentRules: false, experimental: { agentUpgrade: false } };
      export default { ...base, ...quiet, turbopack, reactCompiler: ${reactCompiler} };`,
  };
  return createProject(files, "next-app");
}

async function build(cwd, bundler) {
  const env = environment("production");
  const built = await run(process.execPath, [next, "build", `--${bundler}`], { cwd, env });
  expect(built.status, built.stdout + built.stderr).toBe(0);
  return built;
}

/** Starts a server, and opens its page. */
async function visit(cwd, args, mode) {
  const server = spawn(process.execPath, [next, ...args, "-H", "127.0.0.1", "-p", "0"], {
    cwd,
    env: { ...process.env, ...environment(mode) },
    detached: true,
  });
  const closed = once(server, "close");
  onTestFinished(async () => {
    if (server.exitCode === null) process.kill(-server.pid, "SIGKILL");
    await closed;
  });
  let log = "";
  for (const stream of [server.stdout, server.stderr]) stream.on("data", (text) => (log += text));
  await poll(() => log).toContain("Ready");
  const page = await openPage();
  page.setDefaultTimeout(180_000);
  const response = await page.goto(/http:\/\/127\.0\.0\.1:\d+/.exec(log)[0]);
  expect(response.status(), log).toBe(200);
  await page.waitForFunction("window.isNative !== undefined");
  return { page, html: await response.text() };
}

/** Uses the app, and gives what a visitor can observe. */
async function use({ page, html }, isSwitched) {
  const isNative = [
    await page.getAttribute("main", "data-native"),
    await page.evaluate("isNative"),
  ];
  expect(isNative).toEqual([`${isSwitched}`, isSwitched]);
  const before = await page.evaluate("renders");
  await page.click("#count");
  await poll(() => page.textContent("#count")).toBe("old 1");
  const isMemoized = (await page.evaluate("renders")) === before;
  await page.fill("[name=name]", "Ada");
  await page.click("button.slotted[type=submit]");
  await poll(() => page.textContent("h1")).toBe("Hello Ada");
  // The name of an action comes from a key that each build makes.
  const markup = /<h1.*<\/main>/s.exec(html)[0].replace(/\$ACTION_ID_\w+/, "");
  return { markup, isMemoized };
}

describe.each(["turbopack", "webpack"])("under %s", (bundler) => {
  test("the build hydrates, runs a Server Action, and is memoized by React Compiler", async () => {
    async function observe(isSwitched) {
      const cwd = createApp(isSwitched, true);
      expect((await build(cwd, bundler)).stderr).toBe("");
      return use(await visit(cwd, ["start"], "production"), isSwitched);
    }
    const [expected, actual] = await Promise.all([false, true].map(observe));
    expect(expected.isMemoized).toBe(true);
    expect(expected.markup).toContain('<input type="tel" id="cloned"/>');
    expect(actual).toEqual(expected);
  });

  test("the dev server does the same without the compiler, and an edit keeps state", async () => {
    async function observe(isSwitched) {
      const cwd = createApp(isSwitched, false);
      const visited = await visit(cwd, ["dev", `--${bundler}`], "development");
      const observed = await use(visited, isSwitched);
      const { page } = visited;
      await page.click("#count");
      const counted = await page.textContent("#count");
      expect(counted).not.toBe("old 0");
      edit(cwd, "app/client.jsx", "old {count}", "new {count}");
      await poll(() => page.textContent("#count")).toBe(counted.replace("old", "new"));
      edit(cwd, "app/page.jsx", "Hello", "Welcome");
      await poll(() => page.textContent("h1")).toBe("Welcome Ada");
      await page.close();
      return observed;
    }
    const [expected, actual] = await Promise.all([false, true].map(observe));
    expect(expected.isMemoized).toBe(false);
    expect(actual).toEqual(expected);
  });
});

test("Turbopack keeps React Compiler from the Server Components of the edge runtime", async () => {
  const cwd = createApp(true, true);
  edit(cwd, "app/page.jsx", "const Submit", 'export const runtime = "edge";\nconst Submit');
  await build(cwd, "turbopack");
  const { isMemoized } = await use(await visit(cwd, ["start"], "production"), true);
  expect(isMemoized).toBe(true);
});
