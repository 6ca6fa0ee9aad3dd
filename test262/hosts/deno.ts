import { readFileSync } from "node:fs";
import { join } from "node:path";
import { quoted, runtimeHost } from "./support/runtime.ts";

const config = join(import.meta.dirname, "support/deno.json");

export default runtimeHost(
  "Deno",
  "@deno/linux-x64-glibc/deno",
  `transpile --quiet --config ${quoted(config)} {}`,
  `deno transpile --quiet --config deno.json {}\ndeno.json: ${readFileSync(config, "utf8").trim()}`,
);
