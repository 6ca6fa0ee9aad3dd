import { loadEngine } from "../engine/build.ts";
import { engineCommit } from "../engine/hooks.ts";
import type { Host } from "../runner/host.ts";
import { runNative } from "../runner/run-native.ts";

export default {
  title: "Native, in our extension of engine262",
  kind: "engine",
  version: engineCommit.slice(0, 7),
  run: runNative(await loadEngine()),
} satisfies Host;
