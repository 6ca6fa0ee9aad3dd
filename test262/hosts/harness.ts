import type { Host } from "../runner/host.ts";
import { runWithHarness } from "../runner/run-with-harness.ts";

export default {
  title: "Polyfill in test262-harness",
  kind: "polyfill",
  version: `Node ${process.versions.node}`,
  run: runWithHarness,
} satisfies Host;
