// `native-jsx-test262` as a maintainer meets it: installed from a tarball in an empty folder.
import {
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { buildQuickJS } from "../../../test262/quickjs/build.ts";
import { loadTests } from "../../../test262/runner/suite.ts";
import { runInHarness } from "../../../test262/runner/test262-harness.ts";
import { repository, run, writeFiles } from "../support/project.js";

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "native-jsx-")));
const cwd = join(scratch, "a compiler's project");
const installed = join(cwd, "node_modules/native-jsx");
const read = (...path) => readFileSync(join(...path), "utf8");

async function npm(folder, ...args) {
  // `npm run` hands down its own prefix.
  const { status, stdout, stderr } = await run("npm", [...args, "--prefix", folder], {
    cwd: folder,
  });
  expect(status, stderr).toBe(0);
  return stdout;
}

beforeAll(async () => {
  // Without its scripts, packing does not rebuild what other tests are using.
  const { scripts: _, ...manifest } = JSON.parse(read(repository, "package.json"));
  const copy = join(scratch, "package");
  writeFiles(copy, { "package.json": JSON.stringify(manifest) });
  for (const path of manifest.files.filter((path) => !path.startsWith("!"))) {
    cpSync(join(repository, path), join(copy, path), { recursive: true });
  }
  const [{ filename }] = JSON.parse(await npm(copy, "pack", "--json"));
  writeFiles(cwd, { "package.json": "{}" });
  await npm(cwd, "install", join(copy, filename));
});

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const suite = (...args) => run(join(cwd, "node_modules/.bin/native-jsx-test262"), args, { cwd });

const esbuild = "node_modules/.bin/esbuild {} --jsx=automatic --jsx-import-source=native-jsx";
const passing = [
  "children/one-text",
  "module/imported-tag-is-live",
  "syntax-errors/attribute-shorthand",
];

test("a command's failures are written once, and then expected", async () => {
  const args = ["--compiler", esbuild, ...passing, "tag/this-value", "early-errors/member-of-null"];
  const first = await suite(...args, "--json", "out/results.json");
  expect(first.stdout).toContain("Unexpected failure: tag/this-value.js");
  expect(first.stdout).toContain(": 3 of 5 tests pass, 2 not as listed");
  expect(first.status).toBe(1);
  expect(JSON.parse(read(cwd, "out/results.json")).hosts[0]).toMatchObject({
    options: esbuild,
    passed: 3,
    failures: [
      { path: "tag/this-value.js", actual: [{ output: expect.stringContaining('jsx("this"') }] },
      { path: "early-errors/member-of-null.js", actual: [{ message: "Wrongly accepted." }] },
    ],
  });

  expect((await suite(...args, "--expected", "known.yaml", "--update")).status).toBe(0);
  const { status, stdout } = await suite(...args, "--expected", "known.yaml");
  expect(stdout).toMatch(/: 3 of 5 tests pass, as expected \([\d.]+ s\)\n$/);
  expect(status).toBe(0);
});

test("a parser's output does not count", async () => {
  const { status, stdout } = await suite(
    "--parser",
    `${esbuild} > /dev/null`,
    ...passing,
    "tag/this-value",
  );
  expect([status, stdout]).toEqual([0, expect.stringContaining("4 of 4 tests pass")]);
});

test("the manual's host module runs, and so does a parser's in TypeScript", async () => {
  const [, example] = /```js\n\/\/ host\.mjs\n(.*?)```/s.exec(read(installed, "docs/test262.md"));
  writeFiles(cwd, {
    "host.mjs": example,
    "parser.mts": read(repository, "test262/hosts/acorn-jsx.ts"),
  });
  const { status, stdout } = await suite("--host", "host.mjs", "--host", "parser.mts", ...passing);
  expect(stdout).toMatch(/^esbuild .* 3 of 3 tests pass.*\nacorn-jsx .* 3 of 3 tests pass/);
  expect(status).toBe(0);
});

test.each([
  [[], "Say what to test"],
  [["--compiler", "no-such-program {}"], "Cannot run the command no-such-program {}"],
  [["--compiler", esbuild, "--update"], "--update needs --expected FILE"],
  [["--compiler", esbuild, "--expected", "gone.yaml"], "There is no file gone.yaml"],
  [["--compiler", esbuild, "--parser", esbuild, "--expected", "a.yaml"], "of one host"],
  [["--compiler", esbuild, "--timeout", "soon"], "--timeout needs seconds"],
  [["--host", "polyfill"], 'There is no host "polyfill". Give a file.'],
  [["--engine", "jsc"], "npm install --save-dev test262-harness"],
])("%j ends with status 2 and says why", async (args, message) => {
  const { status, stderr } = await suite(...args, ...passing);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

describe("with test262-harness and QuickJS's own shell for test262", () => {
  const harness = join(cwd, "node_modules/test262-harness");
  const shell = join(cwd, "my shell");

  beforeAll(() => {
    const { folder, make } = buildQuickJS();
    make("run-test262");
    symlinkSync(join(folder, "run-test262"), shell);
    symlinkSync(join(repository, "node_modules/test262-harness"), harness);
    return () => rmSync(harness);
  });

  test("--engine recognises a shell of any name, and runs JSX on it", async () => {
    const tests = [...passing, "eval/statement-of-new-script", "spread-attributes/primitive.js"];
    const { status, stdout } = await suite("--engine", "my shell", ...tests);
    // QuickJS has this fault in plain JavaScript too.
    expect(stdout).toContain("Unexpected failure: spread-attributes/primitive.js");
    expect(stdout).toContain("my shell (as qjs): 4 of 5 tests pass");
    expect(status).toBe(1);
    expect((await suite("--engine", "gone")).stderr).toContain("there is no such program");
  });

  const hostArgs = ["--host-type=qjs", `--host-path=${shell}`];
  const modules = loadTests(["module/"]);
  // test262-harness runs even a module in two modes.
  const count = 2 * modules.length;

  test("test262-harness alone runs the installed suite", async () => {
    const folder = "node_modules/native-jsx/test262";
    const args = [...hostArgs, "--threads=2", "--timeout=60000", `${folder}/test/**/module/*.js`];
    const command = [join(harness, "bin/run.js"), "--test262-dir", folder, ...args];
    const { stdout } = await run(process.execPath, command, { cwd, env: { TMPDIR: scratch } });
    expect(stdout).toContain(`Ran ${count} tests\n${count} passed\n0 failed`);
  });

  test("threads do not disturb each other's modules, in ten runs", async () => {
    for (let round = 0; round < 10; round++) {
      const verdicts = await runInHarness(hostArgs)(modules);
      expect(verdicts.map(({ failure }) => failure)).toEqual(Array(count).fill(undefined));
    }
  });
});

test("the suite and its runner add less than a megabyte to the package", () => {
  const sizes = ["test262", "polyfill/dist/test262"].flatMap((folder) =>
    readdirSync(join(installed, folder), { recursive: true })
      .map((path) => statSync(join(installed, folder, path)))
      .map((stats) => (stats.isFile() ? stats.size : 0)),
  );
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(1e6);
});
