import { buildQuickJS } from "../quickjs/build.ts";
import { quickJSVersion } from "../quickjs/source.ts";
import { runInBatch } from "../runner/batch.ts";
import { shellEngine } from "../runner/engine.ts";
import type { Host } from "../runner/host.ts";
import { compileEach } from "../runner/in-engine/protocol.ts";

const engine = shellEngine("embedded.ts", buildQuickJS().shell, ["--test262"]);

export default {
  title: "Native, in our extension of QuickJS",
  kind: "engine",
  version: quickJSVersion,
  run: runInBatch(
    compileEach(({ text }) => text),
    engine,
  ),
} satisfies Host;
