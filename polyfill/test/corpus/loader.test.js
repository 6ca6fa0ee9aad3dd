import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { createProject, run } from "../support/project.js";

const blueprint = fileURLToPath(new URL("node_modules/@blueprintjs/core", import.meta.url));

test("the TSX sources of Blueprint load as they are, and render what its build does", async () => {
  const main = `import { renderToString } from "react-dom/server";
    const { Button, Callout, Tag, ...rest } = await import(process.argv[2]);
    console.log(Object.keys(rest).filter((name) => /^[A-Z]/.test(name)).sort().join());
    console.log(renderToString(<Callout title="Saved"><Tag round>3</Tag><Button text="Undo" intent="primary" /></Callout>));`;
  const cwd = createProject({ "main.jsx": main }, ["react", "react-dom"]);
  const load = (entry) =>
    run(
      process.execPath,
      ["--import", "native-jsx/react/register", "main.jsx", `${blueprint}/${entry}`],
      { cwd },
    );

  const fromSources = await load("src/index.ts");
  expect(fromSources).toMatchObject({ status: 0, stderr: "" });
  expect(fromSources.stdout).toMatch(/Popover[\s\S]*<button .*bp6-intent-primary.*>Undo</);
  expect(fromSources).toEqual(await load("lib/cjs/index.js"));
});
