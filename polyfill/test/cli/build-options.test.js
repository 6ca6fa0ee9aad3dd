import { expect, test } from "vitest";
import { folderWith } from "./command.js";

const files = ["a.tsx", "a.test.tsx", "ui/b.test.ts", "ui/fixtures/c.txt", "fixtures/d.txt"];
const sources = Object.fromEntries(files.map((name) => [`src/${name}`, ""]));

test.each([
  [["*.test.*", "fixtures"], "a.js"],
  [["**/*.test.{ts,tsx}", "**/fixtures/**"], "a.js"],
  [["./src/ui/", "src/*.test.tsx"], "a.js fixtures/d.txt"],
  [["fixtures/*", "ui/*.ts"], "a.js a.test.js ui/fixtures/c.txt"],
])("--exclude %j leaves %s", async (globs, left) => {
  const { build, list } = folderWith(sources);
  const excludes = globs.flatMap((glob) => ["--exclude", glob]);
  expect((await build(["src", "-d", "out", "--source-maps", "none", ...excludes])).status).toBe(0);
  expect(list("out").join(" ")).toBe(left);
});

test("a negation is refused, as it would leave out every folder", async () => {
  const result = await folderWith(sources).build(["src", "-d", "out", "--exclude", "!*.tsx"]);
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining("no negation") });
});

test("an import of code that is left out is refused", async () => {
  const { build } = folderWith({ "src/a.ts": 'import "./mocks/b";', "src/mocks/b.ts": "" });
  expect(await build(["src", "-d", "out", "--exclude", "mocks"])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(
      /a\.ts: "\.\/mocks\/b" leads to .*b\.ts, which --exclude leaves out/,
    ),
  });
});

test.each([["--declaration"], ["--exclude=a"]])("%s needs --out-dir", async (option) => {
  const result = await folderWith({ "a.ts": "" }).build(["a.ts", option]);
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining("needs --out-dir") });
});

test("JSX that was written for another library gets one warning for that library", async () => {
  const written = (library) => `/** @jsxImportSource ${library} */ <a />;`;
  const { build } = folderWith({
    "src/a.jsx": written("one"),
    "src/b.jsx": written("one"),
    "src/c.jsx": written("two"),
  });
  const { status, stderr } = await build(["src", "-d", "out"]);
  expect(stderr.match(/^Warning: \S+/gm)).toEqual([
    "Warning: src/a.jsx:1:5:",
    "Warning: src/c.jsx:1:5:",
  ]);
  expect(status).toBe(0);
  expect((await build(["src/b.jsx"])).stderr).toMatch(/^Warning: .*has no effect/);
});
