import { readFileSync } from "node:fs";
import { join } from "node:path";
import { marked } from "marked";
import { expect, test } from "vitest";
import { repository, run } from "../support/project.js";
import { check, latest, tsconfig, typedProject } from "./support.js";

const examples = join(repository, "polyfill/examples");
const silence = { status: 0, stdout: "", stderr: "" };

test("the TSX examples pass tsc", async () => {
  expect(await run(process.execPath, [join(latest, "bin/tsc"), "-p", examples])).toEqual(silence);
});

test("the manual's typed interpreter runs, and must handle each tag of its language", async () => {
  const manual = marked.lexer(readFileSync(join(repository, "docs/typescript.md"), "utf8"));
  const { text } = manual.find(({ lang, text }) => lang === "tsx" && text.includes("type Formula"));
  const program = text.replace(/.*\/\/ error$/gm, "");
  const cwd = typedProject({
    "tsconfig.json": tsconfig({ lib: ["es2022", "dom"] }),
    "main.tsx": program,
    "more.tsx": program.replace("| number", '| number | Element<"new">'),
  });
  const result = await run(process.execPath, ["--import", "native-jsx/register", "main.tsx"], {
    cwd,
  });
  expect(result).toEqual({ ...silence, stdout: "42\n" });
  expect((await check(cwd)).stdout).toMatch(/^more\.tsx.*not callable/);
});

test("the TSX examples pass check", async () => {
  expect(await check(examples)).toEqual(silence);
});
