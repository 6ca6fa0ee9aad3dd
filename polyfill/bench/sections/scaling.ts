import { compare } from "../compare.ts";
import { extensions } from "../corpus.ts";
import { rounded, table, verdict } from "../report.ts";
import { type Shape, shapes } from "../shapes.ts";
import { median } from "../workers/measure.ts";
import type { ScalingJob } from "../workers/scaling.ts";
import type { Workspace } from "../workspace.ts";

/** Ten times the input costs 10 times as much if growth is linear, and 100 if it is quadratic. */
const growthLimit = 20;
const memoryLimit = 400;
/** Below these, a figure is mostly noise, and a ratio to it says nothing. */
const floor = { milliseconds: 20, megabytes: 10 };

type Cost = typeof floor;

function measureSize(
  workspace: Workspace,
  shape: Shape,
  size: "small" | "large",
): Map<string, Cost> {
  const bytes = workspace.settings.megabytes * (size === "large" ? 1e6 : 1e5);
  const input = workspace.write("scaling/input", shapes[shape](bytes));
  const warmUp = workspace.write("scaling/warm-up", shapes[shape](20_000));
  const costs = new Map<string, Cost>();
  const variants = extensions.map((extension) => [`.${extension}`, `.${extension} with map`]);
  // Running 10 MB of output would take longer than the benchmark. There, outputs are compared.
  const evaluate = size === "small";
  for (const group of evaluate ? [variants.flat()] : variants) {
    const rises = new Map(group.map((variant) => [variant, [] as number[]]));
    const times = compare(group, workspace.rounds(1), (variant) => {
      const [filename, sourceMap] = [`input${variant.slice(0, 4)}`, variant.endsWith("map")];
      const job = { input, warmUp, filename, sourceMap, evaluate };
      const measured = workspace.measure<ScalingJob>("scaling", job);
      rises.get(variant)?.push(measured.megabytes as number);
      return measured;
    });
    for (const [variant, milliseconds] of times) {
      const megabytes = median(rises.get(variant) as number[]);
      costs.set(variant, { milliseconds, megabytes });
    }
  }
  return costs;
}

function rowsOf(workspace: Workspace, shape: Shape): string[][] {
  console.error(`(Measuring ${shape})`);
  const smallCosts = measureSize(workspace, shape, "small");
  return [...measureSize(workspace, shape, "large")].map(([variant, large], index) => {
    const small = smallCosts.get(variant) as Cost;
    const growth = (key: keyof Cost) => large[key] / Math.max(small[key], floor[key]);
    const cells = (key: keyof Cost) => [
      `${rounded(small[key])} → ${rounded(large[key])}`,
      growth(key).toFixed(1),
    ];
    const isLinear = growth("milliseconds") <= growthLimit && growth("megabytes") <= growthLimit;
    return [
      index ? "" : shape,
      variant,
      ...cells("milliseconds"),
      ...cells("megabytes"),
      verdict(isLinear),
      verdict((large.megabytes * 10) / workspace.settings.megabytes < memoryLimit),
    ];
  });
}

export function scaling(workspace: Workspace): string {
  const head = [
    "Shape",
    "Input",
    "Time, ms",
    "Growth",
    "Memory, MB",
    "Growth",
    `Both ≤ ${growthLimit}`,
    `Under ${memoryLimit} MB for 10 MB`,
  ];
  const rows = Object.keys(shapes).flatMap((shape) => rowsOf(workspace, shape as Shape));
  const { megabytes } = workspace.settings;
  return `One transform of ${megabytes / 10} MB of source, and one of ${megabytes} MB. Memory is the rise of the process's peak.
Growth is 10 if linear and 100 if quadratic, and is taken from at least ${floor.milliseconds} ms and ${floor.megabytes} MB.

${table(head, rows)}`;
}
