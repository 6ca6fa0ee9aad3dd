import { readFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "oxc-transform";
import { describe, expect, test } from "vitest";
import { modes, node, releases, useInstall, withSwitch } from "./install.js";

const programs = ["elements.jsx", "libraries.jsx", "client.jsx"];

/** A frame keeps its name, and loses its place. */
const withoutPlaces = ({ status, stdout, stderr }) => ({
  status,
  stdout,
  stderr: stderr.replace(/^( +at \S+) \(.*\)$/gm, "$1").replace(/^ +at \S+:\d+\n/gm, ""),
});

describe.each(releases)("%s", (_, standIns) => {
  const createProject = useInstall(standIns);

  describe.each(modes)("in %s", (mode) => {
    test.each(programs)("%s prints and warns as under React's transform", async (name) => {
      const source = readFileSync(join(import.meta.dirname, "programs", name), "utf8");
      const { code } = transformSync(name, source, { jsx: { runtime: "automatic" } });
      const project = createProject({ "compiled.js": code }, "programs");
      const expected = withoutPlaces(await node(project, ["compiled.js"], mode));
      expect(expected.status, expected.stderr).toBe(0);
      expect(withoutPlaces(await node(project, [...withSwitch, name], mode))).toEqual(expected);
      if (name === "client.jsx" && mode === "development") {
        expect(expected.stderr.match(/unique "key"/g)).toHaveLength(3);
      }
    });
  });

  test("with toReact, Trans reads an object inside an element", async () => {
    const project = createProject({
      "main.jsx": `
        import i18next from "i18next";
        import { toReact } from "native-jsx/react";
        import { renderToStaticMarkup } from "react-dom/server";
        import { initReactI18next, Trans } from "react-i18next";
        await i18next.use(initReactI18next).init({ lng: "en", resources: {} });
        const App = ({ name }) => <Trans>Hello <b>{{ name }}</b></Trans>;
        console.log(renderToStaticMarkup(toReact(<App name="Ada" />)));`,
    });
    const { stdout } = await node(project, ["--import", "native-jsx/register", "main.jsx"]);
    expect(stdout).toContain("Hello <b>Ada</b>");
  });
});
