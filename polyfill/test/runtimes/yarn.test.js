import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { nodeOf } from "../../tools/install-node.ts";
import { repository, run, temporaryDirectory, writeFiles } from "../support/project.js";
import { installed } from "./runtimes.js";

const files = {
  "package.json": JSON.stringify({ type: "module", dependencies: { old: "file:./old" } }),
  "yarn.lock": "",
  ".yarnrc.yml": "enableTelemetry: false\nenableNetwork: false\nenableGlobalCache: false\n",
  "tsconfig.json": '{ "compilerOptions": { "paths": { "*": ["./src/*"] } } }',
  // Yarn packs this into a zip file.
  "old/package.json": '{ "name": "old", "version": "1.0.0" }',
  "old/get.js": "module.exports = 'get'",
  "old/fp/index.js": "module.exports = 'fp'",
  "old/index.js": "module.exports = 'main'",
  "src/old.ts": "export default 'hidden by the package'",
  "src/view.tsx": "export default <a b='view' />.b",
  "main.ts": `import get from "old/get"; import fp from "old/fp"; import view from "view"; import main from "old";
    const code = await import("old/gone").catch((error: any) => error.code);
    console.log(get, fp, view, main, code);`,
};

test.each(["node20", "node24"])("Plug'n'Play on %s", async (name) => {
  const cwd = temporaryDirectory();
  writeFiles(cwd, files);
  const env = { YARN_ENABLE_IMMUTABLE_INSTALLS: "false", YARN_GLOBAL_FOLDER: join(cwd, ".global") };
  const yarn = (...args) =>
    run(nodeOf(name), [installed("@yarnpkg/cli-dist/bin/yarn.js"), ...args], { cwd, env });
  expect(await yarn("install")).toMatchObject({ status: 0 });
  const register = pathToFileURL(join(repository, "polyfill/dist/register.js")).href;
  expect(await yarn("node", "--import", register, "main.ts")).toMatchObject({
    status: 0,
    stdout: "get fp view main ERR_MODULE_NOT_FOUND\n",
  });
});
