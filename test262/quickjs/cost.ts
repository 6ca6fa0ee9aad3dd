// Measures what JSX adds to QuickJS at its usual optimization. Needs valgrind and binutils.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { transform } from "native-jsx/transform";
import { withFolder } from "../runner/files.ts";
import { type Build, buildQuickJS, readOwn } from "./build.ts";
import { hooks } from "./hooks.ts";
import { runProgram } from "./source.ts";

/** Scripts of the root lock file, in several styles. */
const scriptsWithoutJSX = [
  "react-dom/cjs/react-dom-client.development.js",
  "react-dom/cjs/react-dom-client.production.js",
  "acorn/dist/acorn.js",
  "es-module-shims/dist/es-module-shims.js",
  "marked/lib/marked.umd.js",
  "rollup/dist/shared/rollup.js",
];

const component = `function List({ title, items, onPick }) {
  return (
    <section class="list">
      <h2>{title} &mdash; {items.length} in all</h2>
      <ul>
        {items.map((item) => (
          <li key={item.id} onClick={() => onPick(item)}>
            <Icon name={item.kind} /> {item.label}
          </li>
        ))}
      </ul>
    </section>
  );
}
`;

function readScript(path: string): string {
  return readFileSync(new URL(`../../node_modules/${path}`, import.meta.url), "utf8");
}

function linesOfCode(source: string): number {
  const lines = source.replace(/\/\*.*?\*\//gs, "").split("\n");
  return lines.filter((line) => line.trim()).length;
}

/** The code and data of qjs. The size of its file grows only by whole pages. */
function bytesOf({ folder, make }: Build): number {
  make("qjs");
  const [, row = ""] = runProgram("size", ["qjs"], folder).split("\n");
  const [text, data] = row.trim().split(/\s+/);
  return Number(text) + Number(data);
}

function instructionsOfRun({ shell }: Build, source: string): Promise<number> {
  return withFolder({ "input.js": source }, async (folder) => {
    const tool = ["--tool=callgrind", "--callgrind-out-file=counts"];
    runProgram("valgrind", [...tool, shell, "--compile", "input.js"], folder);
    return Number(/^summary: (\d+)/m.exec(readFileSync(join(folder, "counts"), "utf8"))?.[1]);
  });
}

/** Without the start of the engine, which would hide some of the difference. */
async function instructionsToCompile(build: Build, source: string): Promise<number> {
  return (await instructionsOfRun(build, source)) - (await instructionsOfRun(build, ""));
}

function printRow(name: string, before: number, after: number): void {
  const [from, to] = [before, after].map((count) => count.toLocaleString("en"));
  const percent = (100 * (after - before)) / before;
  console.log(`  ${name}: ${from} → ${to} (${percent < 0 ? "" : "+"}${percent.toFixed(2)}%)`);
}

const released = buildQuickJS({ flags: "-O2 -g0", jsx: false });
const extended = buildQuickJS({ flags: "-O2 -g0" });

const hookCode = Object.values(hooks).map(({ code }) => code);
console.log("Lines of C, without blank lines, comments and the table of references");
console.log(`  jsx.c and jsx.h: ${linesOfCode(readOwn("jsx.c") + readOwn("jsx.h"))}`);
console.log(`  ${hookCode.length} hooks: ${linesOfCode(hookCode.join("\n"))}`);

console.log("Bytes, as released → with JSX");
printRow("qjs", bytesOf(released), bytesOf(extended));

async function compareBuilds(name: string, source: string): Promise<void> {
  const before = await instructionsToCompile(released, source);
  printRow(name, before, await instructionsToCompile(extended, source));
}

console.log("Instructions to compile code without JSX, as released → with JSX");
for (const path of scriptsWithoutJSX) await compareBuilds(path, readScript(path));

console.log("The same for a bad case: a comparison that looks like a tag, in brackets around all");
await compareBuilds("acorn", `(function () { a < b > c; ${readScript("acorn/dist/acorn.js")} })`);

console.log("Instructions to compile JSX, as the polyfill's output → natively");
const components = component.repeat(200);
printRow(
  "200 components",
  await instructionsToCompile(extended, transform(components, { sourceType: "script" }).code),
  await instructionsToCompile(extended, components),
);
