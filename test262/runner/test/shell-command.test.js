import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { compilerHost, parserHost } from "../define-host.ts";
import { withFolder } from "../files.ts";
import { runSuite } from "../run-suite.ts";
import { shellCommand } from "../shell-command.ts";
import { parseTest } from "../suite.ts";

const source = { filename: "a/b.js", sourceType: "script", text: "π\r\n" };
const resultOf = async (command, seconds = 60) =>
  (await shellCommand(command, seconds)([source]))[0];

test("a command gets each source as a .jsx file, and is told a script from a module", async () => {
  const compile = shellCommand('echo "$TEST262_SOURCE_TYPE" $(basename {}); cat {}', 60);
  expect(await compile([source, { ...source, sourceType: "module", text: "2" }])).toEqual([
    { code: "script b.jsx\nπ\r\n" },
    { code: "module b.jsx\n2" },
  ]);
});

test.each([
  "cat {}",
  'cat "{}"',
  "cat '{}'",
  "cat < {} | cat",
  `: "it's" \\" '\\'; cat {}`,
  'cat "$(dirname {})/b.jsx"',
  'cat "`dirname {}`/b.jsx"',
  ': `:` "`:`" \'`\'; cat "{}"',
  '(: "(" "$( (:) )"); cat "{}"',
])("a path with spaces and quotes is one argument in %s", async (command) => {
  onTestFinished(vi.unstubAllEnvs);
  await withFolder({}, async (folder) => {
    const temporary = join(folder, `a  "b" it's $HOME * {}`);
    mkdirSync(temporary);
    vi.stubEnv("TMPDIR", temporary);
    expect(await resultOf(command)).toEqual({ code: source.text });
    expect(readdirSync(temporary)).toEqual([]);
  });
});

test.each([
  ["exit 1", "SyntaxError", "refused with status 1"],
  ["exit 255", "SyntaxError", "refused with status 255"],
  ["kill -KILL $$", "Crash", "the command was ended by SIGKILL"],
  ["sh -c 'kill -TERM $$'; exit $?", "Crash", "the command was ended by SIGTERM"],
  ["yes", "Crash", "the command prints without end"],
])("%s is a %s: %s", async (command, name, message) => {
  expect((await resultOf(`: {}; ${command}`)).error).toEqual({ name, message });
});

test("a command that takes too long is a time-out", async () => {
  const { error } = await resultOf(": {}; sleep 1000 | cat", 0.05);
  expect(error).toEqual({ name: "Time-out", message: "the command did not end in time" });
});

test("a command is stopped with all that it has started", () =>
  withFolder({}, async (folder) => {
    const pipe = join(folder, "pipe");
    execFileSync("mkfifo", [pipe]);
    const stopped = resultOf(`: {}; exec 3> "${pipe}"; sleep 300 & echo started >&3; yes`);
    // The pipe ends only when `sleep` does.
    expect((await Promise.all([readFile(pipe, "utf8"), stopped]))[0]).toBe("started\n");
  }));

test.each(["{}", '"$(realpath --relative-to=. {})"'])(
  "what a refusing command prints is kept, without colours and the temporary folder of %s",
  async (path) => {
    const command = `printf '\\033[31m%s:1\\n' ${path} >&2; echo more; exit 1`;
    expect((await resultOf(command)).diagnostics).toBe("a/b.jsx:1\nmore");
  },
);

test.each([
  ["no-such-program {}", /^Cannot run the command no-such-program \{\}\n.*not found/],
  ["{}", /^Cannot run the command \{\}\n.*denied/],
  ["cat", /needs \{\} where the path of a test goes/],
  ["cat '{}", /^Cannot run the command cat '\{\}\n/],
])("%s stops the run", async (command, message) => {
  await expect(resultOf(command)).rejects.toThrow(message);
});

const negative = `/*---\nnegative:\n  phase: parse\n  type: SyntaxError\nflags: [noStrict]\n---*/
// Repair: replace "1 2" with "12"\n$DONOTEVALUATE();\n1 2;`;
const tests = [
  parseTest("valid.js", "/*---\nflags: [noStrict]\n---*/ assert(false);"),
  parseTest("invalid.js", negative),
];

async function failuresOf(defineHost, command) {
  const failures = await runSuite(defineHost("", "", shellCommand(command, 60)).run, tests);
  return Object.fromEntries([...failures].map(([path, [{ failure }]]) => [path, failure]));
}

const refused = "Not parsed. SyntaxError: refused with status 1";
const crashed = "Not parsed. Crash: the command was ended by SIGKILL";

test.each([
  ["! grep -q '^1 2' {}", {}],
  ["true {}", { "invalid.js": "Wrongly accepted." }],
  [
    "false {}",
    { "valid.js": refused, "invalid.js": `Rejected even with its mistake repaired. ${refused}` },
  ],
  ["! grep -q '^1 2' {} || kill -KILL $$", { "invalid.js": crashed }],
])("the parser %s fails %j", async (command, failures) => {
  expect(await failuresOf(parserHost, command)).toEqual(failures);
});

test("a compiler that prints nothing passes nothing", async () => {
  expect(await failuresOf(compilerHost, "true {}")).toEqual({
    "valid.js": "The output is empty.",
    "invalid.js": "The output is empty.",
  });
});

test("a compiler that mends a syntax error has accepted it", async () => {
  expect(await failuresOf(compilerHost, "sed 's/1 2/12/; s/false/true/' {}")).toEqual({
    "invalid.js": "Wrongly accepted.",
  });
});
