import { describeFiles, extensions } from "../corpus.ts";
import { emptyCaches, type Loader, loadersWith, runProgram, usageOf } from "../loaders.ts";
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
  cache: "cold" | "warm" | "no cache",
  peer: Loader,
  target: Target,
): Case {
  const { files, entry, aliased } = program;
  const extension = entry.slice(entry.indexOf("."));
  const other = extension === ".js" ? "no loader" : "@oxc-node/core";
  const loaders = loadersWith(workspace, ...new Set<Loader>([peer, other]));
  const warmCaches = emptyCaches(workspace);
  const warmed = new Set<Loader>();
  const rounds = files.length === 1 ? 21 : cache === "cold" ? 5 : 15;
  const figures = workspace.compare(loaders, rounds, (loader) => {
    const caches = cache === "warm" ? warmCaches : emptyCaches(workspace);
    if (cache === "no cache") caches.NATIVE_JSX_NO_CACHE = "1";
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
      ...(extension === "tsx"
        ? [startUpCase(workspace, many, "no cache", "@oxc-node/core", timesAsFast(1))]
        : []),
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
