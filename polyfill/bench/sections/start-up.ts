import { ours } from "../compare.ts";
import { describeFiles, extensions } from "../corpus.ts";
import { emptyCaches, type Loader, runProgram, usageOf } from "../loaders.ts";
import { type Program, writeProgram } from "../programs.ts";
import {
  ahead,
  atMostTimesTheTime,
  type Case,
  ratioTable,
  type Target,
  timesAsFast,
} from "../report.ts";
import type { Workspace } from "../workspace.ts";

function startUpCase(
  workspace: Workspace,
  program: Program,
  cache: "cold" | "warm",
  peer: Loader,
  target: Target,
): Case {
  const { files, entry, aliased } = program;
  const extension = entry.slice(entry.indexOf("."));
  const loaders: Loader[] = extension === ".js" ? [ours, peer, "no loader"] : [ours, peer];
  const warmCaches = emptyCaches(workspace);
  const warmed = new Set<Loader>();
  const rounds = files.length === 1 ? 21 : cache === "warm" ? 15 : 5;
  const figures = workspace.compare(loaders, rounds, (loader) => {
    const caches = cache === "warm" ? warmCaches : emptyCaches(workspace);
    if (cache === "warm" && !warmed.has(loader)) runProgram(workspace, program, loader, caches);
    warmed.add(loader);
    if (workspace.settings.clock === "cpu") {
      const { result, cpuMilliseconds } = usageOf(workspace, program, loader, caches);
      return { value: cpuMilliseconds, result };
    }
    const start = performance.now();
    const result = runProgram(workspace, program, loader, caches);
    return { value: performance.now() - start, result };
  });
  const name = `${extension}, ${describeFiles(files)}, ${aliased ? "aliased, " : ""}${cache}`;
  return { name, unit: "ms", figures, targets: { [peer]: target } };
}

export function startUp(workspace: Workspace): string {
  const withJSX = extensions.flatMap((extension) => {
    const one = writeProgram(workspace, 1, extension);
    const many = writeProgram(workspace, 300, extension);
    return [
      startUpCase(workspace, one, "warm", "tsx", timesAsFast(1.4)),
      startUpCase(workspace, many, "cold", "tsx", ahead),
      startUpCase(workspace, many, "warm", "tsx", timesAsFast(1.4)),
    ];
  });
  const aliased = writeProgram(workspace, 300, "tsx", { aliased: true });
  const withAliases = [
    startUpCase(workspace, aliased, "cold", "tsx", ahead),
    startUpCase(workspace, aliased, "warm", "tsx", timesAsFast(1.4)),
  ];
  const plain = writeProgram(workspace, 300, "js");
  const withoutJSX = startUpCase(workspace, plain, "warm", "empty hook", atMostTimesTheTime(1.05));
  return ratioTable([...withJSX, ...withAliases, withoutJSX]);
}
