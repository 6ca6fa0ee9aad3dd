import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { rounded, table, verdict } from "../report.ts";
import { median } from "../workers/measure.ts";
import type { Costs } from "./editor-worker.ts";

const rows: [keyof Costs, string, string][] = [
  ["hover", "Hover after a keystroke", "ms"],
  ["diagnostics", "Diagnostics after a keystroke", "ms"],
  ["memory", "Memory", "MB"],
  ["opening", "From start to the first diagnostics", "ms"],
];

/** What typing in the file `name` costs, with TypeScript's server alone and with ours. */
export function editorTable(folder: string, name: string, rounds: number): string {
  const worker = ["--import", "native-jsx/register", join(import.meta.dirname, "editor-worker.ts")];
  const measure = (variant: string): Costs =>
    JSON.parse(
      execFileSync(process.execPath, [...worker, variant, name], {
        cwd: folder,
        encoding: "utf8",
        stdio: "pipe",
      }),
    );
  const results = Array.from({ length: rounds }, () => ({
    plain: measure("plain"),
    ours: measure("ours"),
  }));
  return table(
    ["In an editor, 300 files", "TypeScript alone", "With native-jsx", "Ratio"],
    rows.map(([cost, label, unit]) => {
      const figure = (variant: "plain" | "ours"): string =>
        `${rounded(median(results.map((result) => result[variant][cost])))} ${unit}`;
      const ratio = median(results.map(({ plain, ours }) => ours[cost] / plain[cost]));
      const target = cost === "opening" ? "" : ` (at most 2: ${verdict(ratio <= 2)})`;
      return [label, figure("plain"), figure("ours"), ratio.toFixed(2) + target];
    }),
  );
}
