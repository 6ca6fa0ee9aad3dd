import { cpSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { marked } from "marked";
import { expect, test } from "vitest";
import { repository } from "../support/project.js";
import { check, latest, lines, places, tsc, tsconfig, typedProject } from "../typecheck/support.js";

const packages = join(import.meta.dirname, "node_modules");
const manual = marked.lexer(readFileSync(join(repository, "docs/typescript.md"), "utf8"));
const declarations = manual.find(({ lang }) => lang === "ts").text;

// Only `check` refuses this, which shows that it has read the project with exact types.
const probe = 'export const title: string = (<a href="x" />).title;';

test.each([
  ["@blueprintjs/core", {}, []],
  // Its tests and stories take minutes to check.
  [
    "ra-ui-materialui",
    { strict: false, strictNullChecks: true },
    ["**/*.spec.*", "**/*.stories.*"],
  ],
])(
  "check refuses no line of %s that tsc accepts",
  async (name, strictness, exclude) => {
    const options = {
      module: "preserve",
      lib: ["es2022", "dom", "dom.iterable"],
      skipLibCheck: true,
    };
    const directory = typedProject(
      {
        "tsconfig.json": tsconfig({ ...options, ...strictness }, { include: ["src"], exclude }),
        "src/jsx.d.ts": declarations,
        "src/probe.tsx": probe,
      },
      latest,
    );
    cpSync(join(packages, name, "src"), join(directory, "src"), { recursive: true });
    symlinkSync(packages, join(directory, "src/node_modules"), "junction");

    // Both miss the packages that only the library's own development needs.
    const refused = new Set(lines(places(await tsc(directory))));
    const found = lines(places(await check(directory)));
    expect(found.filter((line) => !refused.has(line))).toEqual(["src/probe.tsx:1"]);
  },
  600_000,
);
