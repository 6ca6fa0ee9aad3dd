import { readFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "oxc-transform";
import { transform } from "../src/transform.ts";
import { ours } from "./compare.ts";
import type { Workspace } from "./workspace.ts";

export type Fixture = "page" | "row" | "table";

const importSources: Record<string, string> = {
  "native-jsx/jsx-runtime": "native-jsx",
  React: "react",
  Preact: "preact",
  "hono/jsx": "hono/jsx",
  "@kitajs/html": "@kitajs/html",
};

export function readFixture(fixture: Fixture): string {
  return readFileSync(join(import.meta.dirname, "fixtures", `${fixture}.jsx`), "utf8");
}

/** Compiles a fixture as native JSX, or for a peer's automatic runtime. Gives the module's path. */
export function compileFixture(workspace: Workspace, fixture: Fixture, library: string): string {
  const source = readFixture(fixture);
  const jsx = { runtime: "automatic", importSource: importSources[library] } as const;
  const { code } =
    library === ours ? transform(source) : transformSync(`${fixture}.jsx`, source, { jsx });
  return workspace.write(`fixtures/${library}/${fixture}.js`, code);
}
