// Runs Vitest in projects of their own, where each release of React is the only one.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { repository } from "../support/project.js";
import { modes, node, releases, useInstall } from "./install.js";

const adapterTests = readFileSync(join(import.meta.dirname, "../render/virtual.test.jsx"), "utf8");

describe.each(releases)("%s", (_, standIns) => {
  const createProject = useInstall(standIns);

  async function expectToPass(suites, options, mode) {
    const config = `
      import react from "@vitejs/plugin-react";
      import nativeJSX from "native-jsx/vite";
      export default { plugins: [react(), nativeJSX(${JSON.stringify(options)})] };`;
    const files = { "vitest.config.js": config, "adapters.spec.jsx": adapterTests };
    const vitest = join(repository, "node_modules/vitest/vitest.mjs");
    const result = await node(createProject(files, "suites"), [vitest, "run", ...suites], mode);
    expect(result.status, result.stdout + result.stderr).toBe(0);
    expect(result.stdout).toContain(`Test Files  ${suites.length} passed`);
  }

  test.each(modes)("toReact and toPreact, in %s", (mode) => expectToPass(["adapters"], {}, mode));

  test.each(modes)("the switch, alone and with the adapters, in %s", (mode) => {
    // React has `act` only in development.
    const suites = ["switch", "adapters", ...(mode === "development" ? ["testing-library"] : [])];
    return expectToPass(suites, { react: true }, mode);
  });
});
