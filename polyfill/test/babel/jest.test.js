import { cpSync, mkdirSync, readFileSync, realpathSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { examplesOn } from "../render/manual.js";
import { repository, run, temporaryDirectory, writeFiles } from "../support/project.js";
import { versions } from "./versions.js";

const manifest = JSON.parse(readFileSync(join(repository, "package.json"), "utf8"));
const [babelConfig, jestConfig] = examplesOn("bundlers.md", "json").map((text) => JSON.parse(text));

const list = `export const Empty = () => <i>None</i>;
export const Rest = ({ as: Tag, ...props }) => <Tag {...props} />;
export function List({ items, onPick }) {
  const title = <h1>Items</h1>;
  return (
    <ul title={title}>
      {items.length > 0 ? items.map((item) => <li onClick={() => onPick(item)}>{item}</li>) : <Empty />}
      {onPick && <hr />}
      {/* istanbul ignore next */ () => <b />}
    </ul>
  );
}
`;

const coverageFiles = {
  "list.jsx": list,
  "list.test.jsx": `import { List } from "./list.jsx";
    test("list", () => { expect(List({ items: ["a"] })).toBeTruthy(); });`,
};

describe.each(versions)("Jest with Babel $major", ({ node, folder, require }) => {
  /** The package is copied, as npm would: Jest transforms whatever is linked from elsewhere. */
  function createProject(files, { plugins = babelConfig.plugins, presets = [], jest = {} } = {}) {
    const directory = temporaryDirectory();
    writeFiles(directory, {
      "package.json": JSON.stringify({ jest: { cacheDirectory: "<rootDir>/cache", ...jest } }),
      "babel.config.json": JSON.stringify({
        presets: [...babelConfig.presets, ...presets],
        plugins,
      }),
      ...files,
    });
    const installed = (name) => join(directory, "node_modules", name);
    for (const part of ["package.json", "polyfill/dist"]) {
      cpSync(join(repository, part), installed(`native-jsx/${part}`), { recursive: true });
    }
    mkdirSync(installed("@emotion"));
    for (const name of [...Object.keys(manifest.dependencies), "react", "react-dom"]) {
      symlinkSync(realpathSync(join(repository, "node_modules", name)), installed(name));
    }
    symlinkSync(join(folder, "node_modules/@babel"), installed("@babel"));
    return directory;
  }

  async function runJest(cwd, ...flags) {
    const args = [require.resolve("jest/bin/jest"), "--json", "--runInBand", "--no-watchman"];
    const { stdout, stderr } = await run(node, [...args, "--ci=false", ...flags], { cwd });
    expect(stdout, stderr).toMatch(/^\{/);
    return { ...JSON.parse(stdout), stderr };
  }

  async function expectToPass(count, directory) {
    const { success, numPassedTests, stderr } = await runJest(directory);
    expect({ success, numPassedTests }, stderr).toEqual({ success: true, numPassedTests: count });
  }

  test(".jsx and .tsx tests, with JSX in mock factories, import the package", async () => {
    const files = {
      "icon.jsx": "throw new Error('The mock was not used.');",
      "card.tsx": `import { Icon, badge } from "./icon";
        export const Card = ({ title }: { title: string }) => <p><Icon />{badge}{title}</p>;`,
      "card.test.jsx": `import { renderToString } from "native-jsx/html";
        import { Card } from "./card";
        jest.mock("./icon", () => ({ Icon: (props) => <svg {...props} />, badge: <b>new</b> }));
        test("html", () => {
          expect(renderToString(<Card title="A&B" />)).toBe("<p><svg></svg><b>new</b>A&amp;B</p>");
        });`,
      "data.test.tsx": `import { type Element, jsx } from "native-jsx";
        import { toDOM } from "native-jsx/dom";
        import { Symbol, badge } from "./icon";
        jest.mock("./icon", () => ({ Symbol: "use", badge: <b /> }));
        test("data", () => {
          const element: Element = <Symbol id="a">{badge}</Symbol>;
          expect(element).toStrictEqual({ [jsx]: "use", id: "a", children: { [jsx]: "b" } });
          expect(toDOM).toBeInstanceOf(Function);
        });`,
    };
    await expectToPass(2, createProject(files, { jest: jestConfig }));
  });

  test("the react option needs no configuration of Jest", async () => {
    const files = {
      "icon.jsx": "throw new Error('The mock was not used.');",
      "app.test.tsx": `import { isValidElement, useState } from "react";
        import { renderToStaticMarkup } from "react-dom/server";
        import { Icon, badge } from "./icon";
        jest.mock("./icon", () => ({ Icon: () => <><i /></>, badge: <b>new</b> }));
        const App = ({ start }: { start: number }) => <p><Icon />{badge}{useState(start)[0]}</p>;
        test("react", () => {
          const warn = jest.spyOn(console, "error");
          const app = <App start={1} />;
          expect([isValidElement(app), app.start, app[Symbol.for("jsx")]]).toEqual([true, 1, App]);
          expect(renderToStaticMarkup(app)).toBe("<p><i></i><b>new</b>1</p>");
          expect(warn).not.toHaveBeenCalled();
        });`,
    };
    await expectToPass(
      1,
      createProject(files, { plugins: [["native-jsx/babel", { react: true }]] }),
    );
  });

  test("failures name their line and column", async () => {
    const directory = createProject({
      "a.test.jsx": `test("after JSX", () => {\n  const a = <a b="c">d</a>; expect(a.b).toBe("x");\n});`,
      "b.test.tsx": `function fail(): never { throw new Error("No"); }
test("in JSX", () => {
  <ul>
    <li id={1 as number}>one &amp; {fail()}</li>
  </ul>;
});`,
      "c.test.jsx": "test('never', () => {\n  <p><br></p>;\n});",
    });
    const { stderr, numFailedTestSuites } = await runJest(directory);
    expect(numFailedTestSuites).toBe(3);
    expect(stderr).toContain("(a.test.jsx:2:41)");
    expect(stderr).toContain("(b.test.tsx:4:37)");
    expect(stderr).toContain("c.test.jsx:2:10: Found </p>, but <br> is still open.");
  });

  test("an inline snapshot is written without touching the JSX", async () => {
    const source = (snapshot) =>
      `test("a", () => {\n  expect(<a href="/">Home</a>.href).toMatchInlineSnapshot(${snapshot});\n});\n`;
    const directory = createProject({ "a.test.jsx": source("") });
    await expectToPass(1, directory);
    expect(readFileSync(join(directory, "a.test.jsx"), "utf8")).toBe(source('`"/"`'));
  });

  test("coverage is that of React's transform, count for count and place for place", async () => {
    async function coverage(options) {
      const directory = createProject(coverageFiles, options);
      const { coverageMap } = await runJest(directory, "--coverage", "--coverageReporters=none");
      const { statementMap, fnMap, branchMap, s, f, b } = coverageMap[join(directory, "list.jsx")];
      return { statementMap, fnMap, branchMap, s, f, b };
    }
    const expected = await coverage({
      plugins: [],
      presets: [["@babel/preset-react", { runtime: "automatic" }]],
    });
    expect(Object.values(expected.b)).toEqual([
      [1, 0],
      [1, 0],
    ]);
    expect(await coverage()).toEqual(expected);
    expect(await coverage({ plugins: [["native-jsx/babel", { react: true }]] })).toEqual(expected);
  });
});
