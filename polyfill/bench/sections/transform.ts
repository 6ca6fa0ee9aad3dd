import { ours } from "../compare.ts";
import { corpus, describeFiles, type Extension } from "../corpus.ts";
import { readFixture } from "../fixtures.ts";
import { type Case, ratioTable, timesAsFast } from "../report.ts";
import { type Compiler, compilers } from "../workers/compilers.ts";
import type { TransformJob } from "../workers/transform.ts";
import type { Workspace } from "../workspace.ts";

const pipeline = "native-jsx, transformFile";
const withMap = [ours, pipeline, "Oxc"];

export function compareCompilers(
  workspace: Workspace,
  extension: Extension,
  cost: TransformJob["cost"],
  sourceMap = false,
): Pick<Case, "name" | "figures"> {
  // esbuild works in another process, whose memory and CPU time would be missed.
  const seesOtherProcesses = cost === "time" && workspace.settings.clock === "wall";
  const names = (Object.keys(compilers) as Compiler[]).filter((name) =>
    sourceMap
      ? withMap.includes(name)
      : name !== pipeline && (seesOtherProcesses || !name.startsWith("esbuild")),
  );
  const files = corpus(extension);
  const page = { name: `page.${extension}`, source: readFixture("page") };
  const input = workspace.write("corpus.json", JSON.stringify([page, ...files]));
  const figures = workspace.compare(names, cost === "time" ? 5 : 1, (compiler) =>
    workspace.measure<TransformJob>("transform", { compiler, input, cost, sourceMap }),
  );
  return {
    name: `.${extension}${sourceMap ? " with a source map" : ""}, ${describeFiles(files)}`,
    figures,
  };
}

export function transform(workspace: Workspace): string {
  const row = (extension: Extension, sourceMap: boolean, timesOxc?: number): Case => ({
    ...compareCompilers(workspace, extension, "time", sourceMap),
    unit: "ms",
    targets: timesOxc ? { Oxc: timesAsFast(timesOxc) } : {},
  });
  return ratioTable([
    row("jsx", false, 1.5),
    row("jsx", true, 1),
    row("tsx", false, 0.5),
    row("tsx", true),
  ]);
}
