import { cpus, loadavg } from "node:os";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { legend } from "./report.ts";
import { boundaries } from "./sections/boundaries.ts";
import { creatingElements } from "./sections/create.ts";
import { renderingHTML } from "./sections/html.ts";
import { memory } from "./sections/memory.ts";
import { renderingThroughReact } from "./sections/react.ts";
import { scaling } from "./sections/scaling.ts";
import { startUp } from "./sections/start-up.ts";
import { transform } from "./sections/transform.ts";
import { Workspace } from "./workspace.ts";

const sections: Record<
  string,
  [title: string, run: (workspace: Workspace) => string | Promise<string>]
> = {
  transform: ["Transform", transform],
  "start-up": ["Start-up", startUp],
  create: ["Creating elements", creatingElements],
  html: ["Rendering HTML", renderingHTML],
  boundaries: ["Many boundaries", boundaries],
  react: ["Rendering through React", renderingThroughReact],
  memory: ["Memory", memory],
  scaling: ["Scaling", scaling],
};

const help = `Usage: npm run bench -- [section...] [options]

Sections: ${Object.keys(sections).join(", ")} (default: all)

  --node <binary>     The Node to measure (default: this one)
  --clock <wall|cpu>  cpu is steadier on a busy machine, but misses child processes: it leaves
                      esbuild out, and flatters tsx's cold start (default: wall)
  --peers <a,b>       Measure only the peers whose names start so (default: all)
  --against <folder>  Also measure the loader of another built checkout, as "other build"
  --megabytes <size>  The larger input of scaling; the smaller is a tenth of it (default: 10)
  --effort <factor>   Multiplies how long and how often each variant runs (default: 1)

Measures the built package and prints Markdown. Exits 1 if a variant fails or the results differ,
not for a missed target.`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    node: { type: "string", default: process.execPath },
    clock: { type: "string", default: "wall" },
    peers: { type: "string" },
    against: { type: "string" },
    megabytes: { type: "string", default: "10" },
    effort: { type: "string", default: "1" },
    help: { type: "boolean", short: "h" },
  },
});
const { clock } = values;
const effort = Number(values.effort);
const megabytes = Number(values.megabytes);
const hasBadNumber = !(effort > 0 && megabytes > 0);
const hasUnknownSection = positionals.some((name) => !Object.hasOwn(sections, name));
if (values.help || hasUnknownSection || hasBadNumber || (clock !== "wall" && clock !== "cpu")) {
  console.error(help);
  process.exit(values.help ? 0 : 2);
}

const [load = 0] = loadavg();
if (clock === "wall" && load > cpus().length / 2) {
  console.error(`The machine is busy (load ${load.toFixed(1)}). Wait, or use --clock cpu.\n`);
}

// Variants run in another folder, where a relative path would lead nowhere.
const node = /[\\/]/.test(values.node) ? resolve(values.node) : values.node;
const peers = values.peers?.toLowerCase().split(",");
const against = values.against && resolve(values.against);
const workspace = new Workspace({ node, clock, effort, peers, against, megabytes });
const machine = `${process.platform}, ${cpus().length} × ${cpus()[0]?.model}`;
console.log(`Node ${workspace.version} on ${machine}; ${clock} clock, effort ${effort}.\n`);
console.log(`Peers: ${workspace.peers.join(", ")}.\n\n${legend}`);

for (const [name, [title, run]] of Object.entries(sections)) {
  if (positionals.length && !positionals.includes(name)) continue;
  console.log(`\n## ${title}\n`);
  const start = performance.now();
  try {
    console.log(await run(workspace));
  } catch (error) {
    console.log(`**Failed.**\n\n\`\`\`\n${(error as Error).message}\n\`\`\``);
    process.exitCode = 1;
  }
  console.error(`(${title} took ${((performance.now() - start) / 1000).toFixed(0)} s)`);
}
