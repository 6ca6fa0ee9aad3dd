import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parse } from "yaml";
import type { Mode } from "./host.ts";
import { fileOf } from "./suite.ts";

/** Why a host may fail a test, from what is easiest to mend to what nothing can. */
export const causes = {
  compiler: "The compiler or parser could fix",
  engine: "A fault of the engine, not of JSX",
  react: "Follows from React's calling convention",
  calls: "No call-based transform can express",
  transform: "No source transform can express",
  unknown: "Not yet explained",
};

/** The causes that lie in the way a host supports JSX, and not in a mistake. */
export const limits: string[] = ["react", "calls", "transform"];

/** What a failure says, or several things that it may say. `…` stands for any text. */
type Messages = string | string[];

export interface Expectation {
  cause: keyof typeof causes;
  reason: string;
  /** For all modes of the test, or for just those that fail. Without it, any failure will do. */
  how?: Messages | Partial<Record<Mode, Messages>>;
}

/** The tests that a host is known to fail, by path. */
export type Expectations = Map<string, Expectation>;

interface Entry extends Partial<Omit<Expectation, "how">> {
  include?: string;
  tests?: unknown[];
}

const isMessages = (value: unknown): value is Messages =>
  [value].flat().every((message) => typeof message === "string");

const isByMode = (value: unknown): boolean =>
  value instanceof Object &&
  Object.entries(value).every(
    ([mode, messages]) => ["sloppy", "strict", "module"].includes(mode) && isMessages(messages),
  );

export const isTest = (path: string): boolean => path.endsWith(".js") && existsSync(fileOf(path));

/** An item of `tests` is a path, or a mapping from one path to how that test fails. */
function readItem(file: string, item: unknown): [path: string, how?: Expectation["how"]] {
  const [[path, how] = [String(item)], extra] = item instanceof Object ? Object.entries(item) : [];
  if (extra || !(how === undefined || isMessages(how) || isByMode(how))) {
    throw new Error(
      `${file}: ${path} needs a message in quotes, a list of them, or either by mode.`,
    );
  }
  return [path, how];
}

function readEntry(file: string, entry: Entry | null): [string, Expectation][] {
  const { include, cause, reason, tests } = entry ?? {};
  if (include) return [...loadExpectations(join(dirname(file), include))];
  if (!cause || !Object.hasOwn(causes, cause) || !reason || !Array.isArray(tests)) {
    const names = Object.keys(causes).join(", ");
    throw new Error(`${file}: each entry needs a cause (${names}), a reason and a list of tests.`);
  }
  return tests.map((item) => {
    const [path, how] = readItem(file, item);
    return [path, { cause, reason, how }];
  });
}

/** Of two entries for one test the later holds, so that a host can refine what it includes. */
export function readExpectations(file: string): Expectations {
  let entries: Entry[];
  try {
    entries = parse(readFileSync(file, "utf8")) ?? [];
    if (!Array.isArray(entries)) throw new Error("it must hold a list");
  } catch (cause) {
    throw new Error(`Cannot read ${file}: ${(cause as Error).message}`, { cause });
  }
  return new Map(entries.flatMap((entry) => readEntry(file, entry)));
}

/** Like `readExpectations`, but refuses a test that the suite does not have. */
export function loadExpectations(file: string): Expectations {
  const expected = readExpectations(file);
  const gone = [...expected.keys()].find((path) => !isTest(path));
  if (gone) throw new Error(`${file}: there is no test ${gone}. --update removes it.`);
  return expected;
}

/** What a test may say as it fails in `mode`; nothing if it should pass there. */
export function messagesIn(mode: Mode, how: NonNullable<Expectation["how"]>): string[] {
  return [isMessages(how) ? how : (how[mode] ?? [])].flat();
}
