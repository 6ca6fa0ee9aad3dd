import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { withFolder } from "../files.ts";

const runnerFile = (name) => new URL(`../${name}`, import.meta.url);

// A host that is kept outside the repository, and knows no JSX.
const host = `
  import { compileEach, compilerHost } from "${runnerFile("define-host.ts")}";
  export default compilerHost("Plain", "1.0", compileEach(({ text }) => text));
`;
const passing = "not-jsx/comparison-chain.js";
const failing = "children/one-text.js";

function run(script, listed, args, read = () => {}) {
  const expected = JSON.stringify([{ cause: "compiler", reason: "It lacks JSX.", tests: listed }]);
  return withFolder({ "plain.mjs": host, "expected/plain.yaml": expected }, (folder) => {
    const command = [fileURLToPath(runnerFile(script)), ...args];
    const loader = import.meta.resolve("native-jsx/register");
    const options = { cwd: folder, encoding: "utf8" };
    const result = spawnSync(process.execPath, ["--import", loader, ...command], options);
    return { ...result, written: read(folder) };
  });
}

const runBoth = (listed) => run("main.ts", listed, ["--host", "plain.mjs", passing, failing]);

test("a run succeeds when just the listed tests fail", async () => {
  const { status, stdout } = await runBoth([failing]);
  expect(stdout).toContain("Plain (1.0): 1 of 2 tests pass, as expected");
  expect(status).toBe(0);
});

test("an unexpected failure fails the run, and is shown for each mode", async () => {
  const { status, stdout } = await runBoth([]);
  expect(stdout).toMatch(
    /^Unexpected failure: children\/one-text.js\n +sloppy: Syntax.*\n +strict: /,
  );
  expect(status).toBe(1);
});

test("a listed test must fail as listed", async () => {
  expect((await runBoth([{ [failing]: "SyntaxError: Unexpected token '<'" }])).status).toBe(0);
  const { status, stdout } = await runBoth([{ [failing]: "Test262Error: …" }]);
  expect(stdout).toContain(
    `Different failure: ${failing}\n  sloppy: SyntaxError: Unexpected token '<'\n  listed: Test262Error: …`,
  );
  expect(status).toBe(1);
});

test("an unexpected pass fails the run", async () => {
  const { status, stdout } = await runBoth([failing, passing]);
  expect(stdout).toContain(`Unexpected pass: ${passing}\n  listed as: It lacks JSX.`);
  expect(status).toBe(1);
});

test("a run that cannot be made ends with status 2 and says why", async () => {
  const { status, stderr } = await run("main.ts", [], ["--host", "bable", passing]);
  expect(stderr).toMatch(/There is no host "bable".* babel, /);
  expect(status).toBe(2);
});

test("conformance writes its report even when a surprise fails the run", async () => {
  const args = ["--host", "plain.mjs", "--out", "report", passing, failing];
  const { status, written } = await run("conformance.ts", [], args, (folder) =>
    ["results.json", "index.html"].map((name) =>
      readFileSync(join(folder, "report", name), "utf8"),
    ),
  );
  expect(JSON.parse(written[0])).toMatchObject({
    tests: 2,
    hosts: [{ name: "plain", passed: 1, failures: [{ path: failing, cause: "unexpected" }] }],
  });
  expect(written[1]).toContain(failing);
  expect(status).toBe(1);
});

test("a run ends quietly when nothing reads its output any more", async () => {
  const main = ["--import", "native-jsx/register", fileURLToPath(runnerFile("main.ts"))];
  const parsers = ["--parser", "true {}", "--parser", ": {}"];
  const child = spawn(process.execPath, [...main, ...parsers, passing]);
  child.stdout.destroy();
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "exit")]);
  expect([status, stderr]).toEqual([0, expect.not.stringContaining("EPIPE")]);
});
