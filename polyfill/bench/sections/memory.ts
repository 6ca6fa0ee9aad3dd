import type { Figures } from "../compare.ts";
import { emptyCaches, loadersWith, usageOf } from "../loaders.ts";
import { writeProgram } from "../programs.ts";
import { ratioTable } from "../report.ts";
import type { Workspace } from "../workspace.ts";
import { compareElements } from "./create.ts";
import { compareRenderers } from "./html.ts";
import { compareCompilers } from "./transform.ts";

function compareLoaders(workspace: Workspace): Figures {
  const program = writeProgram(workspace, 300, "tsx");
  return workspace.compare(loadersWith(workspace, "tsx", "@oxc-node/core"), 3, (loader) => {
    const { result, peakMegabytes } = usageOf(workspace, program, loader, emptyCaches(workspace));
    return { value: peakMegabytes, result };
  });
}

export function memory(workspace: Workspace): string {
  const compilers = compareCompilers(workspace, "tsx", "peak");
  return ratioTable([
    {
      name: "One element of a table row",
      unit: "bytes",
      figures: compareElements(workspace, "size", 1),
    },
    {
      name: "Peak, rendering the page",
      unit: "MB",
      figures: compareRenderers(workspace, "peak", 3),
    },
    { name: `Peak, transforming ${compilers.name}`, unit: "MB", figures: compilers.figures },
    {
      name: "Peak, cold start of 300 .tsx files (without tsx's esbuild process)",
      unit: "MB",
      figures: compareLoaders(workspace),
    },
  ]);
}
