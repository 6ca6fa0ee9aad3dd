/**
 * Compiles the JSX that real packages ship with the polyfill, Babel and TypeScript, and reports
 * where they part. Usage: npm run compatibility [-- FOLDER…]
 */
import { readdirSync, readFileSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { type JSXOpeningElement, parseSync, Visitor } from "oxc-parser";
import { exitWithError } from "../../../test262/runner/command.ts";
import { type PositionedSyntaxError, transform } from "../../dist/transform.js";
import { isNamedForJsx } from "../../src/text/file-kinds.ts";
import { install } from "../install.ts";
import {
  attempt,
  babel,
  type Output,
  type SourceFile,
  typeScript,
  withoutPragmas,
} from "./compilers.ts";
import { differences, elementsOfCalls, elementsOfLiterals, unexplained } from "./elements.ts";

const packages = join(import.meta.dirname, "node_modules");

function pinnedFolders(): string[] {
  const manifest = JSON.parse(readFileSync(join(import.meta.dirname, "package.json"), "utf8"));
  const names = Object.keys(manifest.dependencies).filter((name) => name !== "@babel/standalone");
  return names.map((name) => join(packages, name));
}

function filesIn(folder: string, base: string): SourceFile[] {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && isNamedForJsx(entry.name))
    .map((entry) => join(entry.parentPath, entry.name))
    .filter((path) => !relative(folder, path).split(sep).includes("node_modules"));
  if (paths.length === 0) throw new Error(`${folder} holds no .jsx or .tsx file.`);
  return paths
    .sort()
    .map((path) => ({ name: relative(base, path), source: readFileSync(path, "utf8") }));
}

const count = (number: number, noun: string): string =>
  `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;

interface Finding {
  file: string;
  cause: string;
  detail: string;
}

function report(title: string, findings: Finding[]): void {
  const filesOf = (some: Finding[]): string =>
    count(new Set(some.map(({ file }) => file)).size, "file");
  console.log(`\n${title}: ${filesOf(findings)}`);
  for (const cause of new Set(findings.map((finding) => finding.cause))) {
    const group = findings.filter((finding) => finding.cause === cause);
    console.log(`  ${cause}: ${count(group.length, "place")} in ${filesOf(group)}`);
    for (const { file, detail } of group) console.log(`    ${file}: ${detail}`);
  }
}

function refusals(files: SourceFile[], outputs: Output[]): Finding[] {
  return files.flatMap(({ name: file }, index) => {
    const output = outputs[index];
    if (!(output instanceof Error)) return [];
    const [detail = ""] = output.message.split("\n");
    const { reason: cause = "A syntax error" } = output as Partial<PositionedSyntaxError>;
    return [{ file, cause, detail: detail.split(`${file}:`).at(-1) ?? detail }];
  });
}

const shorten = (text: string): string => (text.length > 120 ? `${text.slice(0, 119)}…` : text);

/** The opening tags of the files, and null for each fragment, by a parser that is none of the three. */
function openingTags(files: SourceFile[]): (JSXOpeningElement | null)[] {
  const tags: (JSXOpeningElement | null)[] = [];
  const visitor = new Visitor({
    JSXOpeningElement: (tag) => tags.push(tag),
    JSXOpeningFragment: () => tags.push(null),
  });
  for (const { name, source } of files) visitor.visit(parseSync(name, source).program);
  return tags;
}

/** Counts what the explainer asks about. */
function describeUse(tags: (JSXOpeningElement | null)[]): void {
  const show = (what: string, has: (tag: JSXOpeningElement) => unknown): void =>
    console.log(`  with ${what}: ${tags.filter((tag) => tag && has(tag)).length}`);
  for (const name of ["type", "then"]) {
    show(`an attribute named ${name}`, ({ attributes }) =>
      attributes.some((one) => one.type === "JSXAttribute" && one.name.name === name),
    );
  }
  show("TypeScript's type arguments", ({ typeArguments }) => typeArguments);
}

async function main(folders: string[]): Promise<void> {
  install(import.meta.dirname);
  const base = folders.length > 0 ? (process.env.INIT_CWD ?? ".") : packages;
  const groups = (folders.length > 0 ? folders : pinnedFolders()).map((folder) => {
    const group = filesIn(resolve(base, folder), base);
    console.log(`${relative(base, resolve(base, folder)) || "."}: ${count(group.length, "file")}`);
    return group;
  });
  const files = groups.flat();

  // Both work elsewhere, while the polyfill works here.
  const compilers = [typeScript(), babel()];
  const pending = compilers.map(({ compile }) => compile(files.map(withoutPragmas)));
  const ours = files.map(({ name, source }) =>
    attempt(() => transform(source, { filename: name }).code),
  );
  const elements = ours.map((code) => (code instanceof Error ? [] : elementsOfLiterals(code)));
  const tags = openingTags(files.filter((_, index) => typeof ours[index] === "string"));
  if (elements.flat().length !== tags.length) {
    throw new Error(`Of ${tags.length} elements, ${elements.flat().length} were read back.`);
  }
  console.log(`\nRead ${count(files.length, "file")} with ${count(tags.length, "element")}`);
  describeUse(tags);

  const refused = refusals(files, ours);
  report("Refused by the polyfill", refused);
  if (refused.length > 0) process.exitCode = 1;

  for (const [place, { name }] of compilers.entries()) {
    const outputs = (await pending[place]) ?? [];
    const findings = files.flatMap(({ name: file }, index) => {
      const code = outputs[index];
      if (typeof code !== "string" || ours[index] instanceof Error) return [];
      return differences(elements[index] ?? [], elementsOfCalls(code)).map((found) => ({
        file,
        cause: found.cause,
        detail: `\n      here:  ${shorten(found.ours)}\n      there: ${shorten(found.theirs)}`,
      }));
    });
    report(`Refused by ${name}, and so not compared`, refusals(files, outputs));
    report(`Different in ${name}`, findings);
    if (findings.some(({ cause }) => cause === unexplained)) process.exitCode = 1;
  }
}

await main(process.argv.slice(2)).catch(exitWithError);
