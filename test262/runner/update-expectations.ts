// `--update`: edits a file of expected failures in place, so that its reasons and comments stay.
import { existsSync, readFileSync } from "node:fs";
import {
  type Alias,
  type Document,
  isMap,
  type Node,
  parseDocument,
  visit,
  type YAMLMap,
  YAMLSeq,
} from "yaml";
import { causes, type Expectation, type Expectations, isTest } from "./expectations.ts";
import { writeFile } from "./files.ts";
import { modesOf } from "./host.ts";
import type { Failure, Failures } from "./run-suite.ts";
import type { Test } from "./suite.ts";
import { surpriseOf } from "./surprises.ts";

const unexplained: Expectation = { cause: "unknown", reason: `${causes.unknown}.` };

const pathOf = (item: unknown): string => String(isMap(item) ? item.items[0]?.key : item);

const testsOf = (entry: YAMLMap): unknown[] => (entry.get("tests") as YAMLSeq)?.items ?? [];

function howOf(test: Test, failed: Failure[]): Expectation["how"] {
  const [{ failure }] = failed as [Failure];
  const alike = failed.filter((other) => other.failure === failure);
  if (alike.length === modesOf(test).length) return failure;
  return Object.fromEntries(failed.map(({ mode, failure }) => [mode, failure]));
}

/** The list for more tests with this reason. No include follows it, which could override it. */
function listFor(document: Document, { cause, reason }: Expectation): unknown[] {
  const entries = (document.contents as YAMLSeq<YAMLMap>).items;
  const entry = entries
    .slice(entries.findLastIndex((entry) => entry.has("include")) + 1)
    .find((entry) => entry.get("cause") === cause && entry.get("reason") === reason);
  if (entry) return testsOf(entry);
  entries.push(document.createNode({ cause, reason, tests: [] }) as YAMLMap);
  return testsOf(entries.at(-1) as YAMLMap);
}

/** Calls `edit`, and then writes out each alias whose anchor it has removed. */
function keepingAliases(document: Document, edit: () => void): void {
  const values = new Map<Alias, unknown>();
  visit(document, { Alias: (_, alias) => void values.set(alias, alias.toJS(document)) });
  edit();
  visit(document, {
    Alias: (_, alias) =>
      alias.resolve(document) ? undefined : document.createNode(values.get(alias)),
  });
}

/** Makes `file`, which lists `expected`, list `failures`. What it says of other tests stays. */
export function updateExpectations(
  file: string,
  expected: Expectations,
  tests: Test[],
  failures: Failures,
): void {
  const surprising = tests.filter((test) =>
    surpriseOf(test, failures.get(test.path), expected.get(test.path)),
  );
  const gone = [...expected.keys()].filter((path) => !isTest(path));
  const outdated = new Set([...surprising.map(({ path }) => path), ...gone]);
  const exists = existsSync(file);
  if (exists && outdated.size === 0) return;

  const document: Document = parseDocument(exists ? readFileSync(file, "utf8") : "");
  if (!(document.contents instanceof YAMLSeq)) document.contents = new YAMLSeq();
  const entries = document.contents as YAMLSeq<YAMLMap>;
  // An empty list is written as `[]`, but should not stay on one line as it grows.
  if (entries.items.length === 0) entries.flow = false;
  // A comment at the top is about the file, and should outlive its first entry.
  const [first] = entries.items;
  if (first?.commentBefore && !entries.commentBefore) {
    entries.commentBefore = first.commentBefore;
    first.commentBefore = null;
  }
  keepingAliases(document, () => {
    const replaced = new Set(
      entries.items.flatMap(testsOf).filter((item) => outdated.has(pathOf(item))),
    );
    for (const test of surprising) {
      const failed = failures.get(test.path);
      if (!failed) continue;
      const list = listFor(document, expected.get(test.path) ?? unexplained);
      const how = document.createNode(howOf(test, failed));
      const listed = list.find((item) => pathOf(item) === test.path);
      if (isMap(listed)) {
        how.comment = (listed.get(test.path, true) as Node).comment;
        listed.set(test.path, how);
        replaced.delete(listed);
      } else list.push(document.createNode({ [test.path]: how }));
    }
    for (const list of entries.items.map(testsOf)) {
      list.splice(0, list.length, ...list.filter((item) => !replaced.has(item)));
    }
    entries.items = entries.items.filter(
      (entry) => entry.has("include") || testsOf(entry).length > 0,
    );
  });
  writeFile(file, document.toString({ lineWidth: 0, blockQuote: false }));
}
