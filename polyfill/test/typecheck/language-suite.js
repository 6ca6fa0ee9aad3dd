import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { components, imports } from "./components.js";
import { domCases, exactCases } from "./exact-cases.js";
import { inferenceCases } from "./inference-cases.js";
import { reactApp, reactMistakes } from "./react-cases.js";
import { sharedCases } from "./shared-cases.js";
import { check, lines, markedPlaces, places, tsc, tsconfig, typedProject } from "./support.js";
import { closedTagCases, htmlCases, ownTagCases } from "./tag-cases.js";

// One project holds many cases, since starting TypeScript costs more than checking them.
function filesOf(cases) {
  const entries = Object.entries(cases).map(([name, code]) => [`${name}.tsx`, imports + code]);
  return { "common.tsx": components, ...Object.fromEntries(entries) };
}

function nested(depth) {
  const open = "<div><List items={[1]}>{(n) => (<Box value={n} show={() => (<p>text".repeat(
    depth / 4,
  );
  return `
    ${open}
    <Button size="huge" />
    {/*     ^ */}
    ${'</p>, "")} />, "")}</List></div>'.repeat(depth / 4)};`;
}

/** The types of JSX, with the TypeScript in the folder `compiler`. */
export function languageSuite(compiler) {
  async function expectMarks(command, cases, view = (list) => list) {
    const files = filesOf(cases);
    const result = await command(typedProject(files, compiler));
    expect(view(places(result)), result.stdout + result.stderr).toEqual(view(markedPlaces(files)));
  }

  test.each([
    ["components", sharedCases],
    ["inferred types", inferenceCases],
    ["a project's own tags", ownTagCases],
    ["a closed set of tags", closedTagCases],
    ["typed HTML", htmlCases],
  ])("tsc and check find the same mistakes in %s", async (_, cases) => {
    await expectMarks(tsc, cases, lines);
    await expectMarks(check, cases);
  });

  test("tsc can write the declarations of a library", async () => {
    const directory = typedProject(
      {
        "tsconfig.json": tsconfig({ declaration: true, outDir: "out" }),
        "card.tsx": "export const Card = () => <p />;",
      },
      compiler,
    );
    expect(await tsc(directory, { emits: true })).toMatchObject({ status: 0, stdout: "" });
    expect(readFileSync(join(directory, "out/card.d.ts"), "utf8")).toMatch(
      /Card: \(\) => import\("native-jsx(?:\/jsx-runtime)?"\)\.\w+\.Element/,
    );
  });

  test("check knows the exact type of each element", () => expectMarks(check, exactCases));

  test("check knows which node toDOM makes", () => expectMarks(check, domCases));

  describe("with native-jsx/react-types", () => {
    const project = (files, options) => {
      const config = tsconfig({
        lib: ["es2022", "dom"],
        types: ["native-jsx/react-types"],
        skipLibCheck: true,
        ...options,
      });
      return typedProject({ "tsconfig.json": config, ...files }, compiler, ["@types/react"]);
    };

    test.each([
      ["our import source", {}],
      ["React's own options", { jsx: "react-jsx", jsxImportSource: undefined }],
    ])("Tabs can demand Tab children, under %s", async (_, options) => {
      const files = { "app.tsx": reactApp + reactMistakes };
      const result = await check(project(files, options));
      expect(places(result), result.stdout + result.stderr).toEqual(markedPlaces(files));
    });

    test("tsc accepts what check does", async () => {
      expect(await tsc(project({ "app.tsx": reactApp }))).toMatchObject({ status: 0, stdout: "" });
    });
  });

  test("check finds a mistake 200 levels down", () => expectMarks(check, { deep: nested(200) }));
}
