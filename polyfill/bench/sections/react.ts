import { transformFile } from "../../src/compile/pipeline.ts";
import { ours } from "../compare.ts";
import { compileFixture, readFixture } from "../fixtures.ts";
import { atMostTimesTheTime, ratioTable } from "../report.ts";
import type { RenderJob } from "../workers/render.ts";
import type { Workspace } from "../workspace.ts";

type Renderer = RenderJob["renderer"];

const tasks: [name: string, direct: Renderer, throughToReact: Renderer][] = [
  ["the page, on the server", "React", "toReact"],
  ["an update of the page, on the client", "React, updating", "toReact, updating"],
];

function compileWithSwitch(workspace: Workspace): string {
  const compiled = transformFile(readFixture("page"), "page.jsx", { react: true });
  return workspace.write("fixtures/switch/page.js", compiled?.code ?? "");
}

export function renderingThroughReact(workspace: Workspace): string {
  const forReact = compileFixture(workspace, "page", "React");

  function compare(name: string, direct: Renderer, renderer: Renderer, module: string) {
    const figures = workspace.compare([ours, "React"], 9, (library) => {
      const job = library === ours ? { renderer, module } : { renderer: direct, module: forReact };
      return workspace.measure<RenderJob>("render", { ...job, cost: "time" });
    });
    return { name, unit: "µs", figures, targets: { React: atMostTimesTheTime(1.5) } };
  }

  const switched = compileWithSwitch(workspace);
  const plain = compileFixture(workspace, "page", ours);
  return ratioTable([
    ...tasks.map(([name, direct]) => compare(`The switch: ${name}`, direct, direct, switched)),
    ...tasks.map(([name, direct, adapted]) => compare(`toReact: ${name}`, direct, adapted, plain)),
  ]);
}
