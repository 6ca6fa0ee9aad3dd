import { spawnSync } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { compare } from "../compare.ts";
import { rounded, table, verdict } from "../report.ts";
import { repository } from "../workspace.ts";
import { editorTable } from "./editor.ts";
import {
  type Files,
  mistakeFile,
  nestedProject,
  pagesProject,
  treesPerProject,
} from "./projects.ts";

const { values } = parseArgs({
  options: {
    typescript: { type: "string", default: join(repository, "node_modules/typescript") },
    rounds: { type: "string", default: "7" },
  },
});
const typescript = resolve(values.typescript);
const rounds = Number(values.rounds);
if (!(rounds >= 1)) throw new Error(`--rounds takes a number from 1, not "${values.rounds}".`);

const commands = {
  tsc: [join(typescript, "bin/tsc")],
  check: [join(repository, "polyfill/dist/cli/main.js"), "check"],
};

function run(args: string[], cwd: string): { value: number; result: string } {
  const start = performance.now();
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  const value = performance.now() - start;
  const result = stdout.trim();
  if (!result.startsWith(mistakeFile) || result.includes("\n")) {
    throw new Error(
      `${args[0]} should report one mistake, not:\n${stdout.slice(0, 2000)}${stderr}`,
    );
  }
  return { value, result };
}

function inProject<Result>(files: Files, use: (folder: string) => Result): Result {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "native-jsx-bench-")));
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    mkdirSync(join(folder, "node_modules"));
    symlinkSync(repository, join(folder, "node_modules/native-jsx"), "junction");
    symlinkSync(typescript, join(folder, "node_modules/typescript"), "junction");
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The median milliseconds of each command, from start to exit. */
function time(files: Files): Record<keyof typeof commands, number> {
  const figures = inProject(files, (folder) =>
    compare(["tsc", "check"], rounds, (name) => run(commands[name], folder)),
  );
  return { tsc: figures.get("tsc") as number, check: figures.get("check") as number };
}

const { version } = JSON.parse(readFileSync(join(typescript, "package.json"), "utf8"));
console.log(
  `TypeScript ${version}, Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n`,
);

const empty = time(nestedProject(0));
const rows = [["no trees", `${rounded(empty.tsc)} ms`, `${rounded(empty.check)} ms`, ""]];
const [, at50, at200] = [10, 50, 200].map((depth) => {
  const { tsc, check } = time(nestedProject(depth));
  const perLevel = ((check - empty.check) * 1000) / (depth * treesPerProject);
  rows.push([`${depth}`, `${rounded(tsc)} ms`, `${rounded(check)} ms`, `${rounded(perLevel)} µs`]);
  return perLevel;
}) as [number, number, number];
console.log(`${table(["Depth", "`tsc`", "`check`", "`check`, per level"], rows)}\n`);
const growth = at200 / at50;
console.log(
  `A level costs ${growth.toFixed(2)} times as much at depth 200 as at 50, where linear growth gives 1` +
    ` and quadratic 4 (at most 1.5: ${verdict(growth > 0 && growth <= 1.5)}).\n`,
);

const { tsc, check } = time(pagesProject(300));
const ratio = `${(check / tsc).toFixed(2)} (at most 2: ${verdict(check <= 2 * tsc)})`;
const row = ["300 files", `${rounded(tsc)} ms`, `${rounded(check)} ms`, ratio];
console.log(table(["Project", "`tsc`", "`check`", "Ratio"], [row]));

console.log(
  `\n${inProject(pagesProject(300), (folder) => editorTable(folder, "page299.tsx", rounds))}`,
);
