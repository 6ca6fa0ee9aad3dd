import { createRequire } from "node:module";
import { type Figures, ours } from "../compare.ts";
import { compileFixture, type Fixture } from "../fixtures.ts";
import { ahead, ratioTable, timesAsFast } from "../report.ts";
import { describeTree, elementsOf } from "../workers/describe-tree.ts";
import type { RenderJob } from "../workers/render.ts";
import type { Workspace } from "../workspace.ts";

const leastShapes = 50;

/** A shape is a list of attribute names, as an engine sees it: the tag makes no difference. */
function describePage(workspace: Workspace): string {
  const { createPage } = createRequire(import.meta.url)(compileFixture(workspace, "page", ours));
  const elements = elementsOf(describeTree(createPage()));
  const shapes = new Set(elements.map(({ attributes }) => Object.keys(attributes).join())).size;
  if (shapes < leastShapes) throw new Error(`The page has ${shapes} shapes, not ${leastShapes}.`);
  return `A page of ${elements.length} elements in ${shapes} shapes`;
}

export function compareRenderers(
  workspace: Workspace,
  cost: RenderJob["cost"],
  rounds: number,
  fixture: Fixture = "page",
): Figures {
  const renderers = [ours, "React", "Preact", "hono/jsx", "@kitajs/html"] as const;
  return workspace.compare(renderers, rounds, (renderer) => {
    const module = compileFixture(workspace, fixture, renderer);
    return workspace.measure<RenderJob>("render", { renderer, module, cost });
  });
}

export function renderingHTML(workspace: Workspace): string {
  const targets = { React: timesAsFast(1.5), Preact: ahead, "hono/jsx": ahead };
  const cases = [
    [describePage(workspace), "page"],
    ["A table of 1,000 rows whose attribute values all differ", "table"],
  ] as const;
  return ratioTable(
    cases.map(([name, fixture]) => {
      const figures = compareRenderers(workspace, "time", 5, fixture);
      return { name, unit: "µs", figures, targets };
    }),
  );
}
