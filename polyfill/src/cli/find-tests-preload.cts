// Node's test runner reads its files from `process.argv`, after this has run. Each test inherits
// the option that loads this file, but not `--test`.
if (process.execArgv.includes("--test") && require("node:worker_threads").isMainThread) {
  const { findTests } = require("./find-tests.js") as typeof import("./find-tests.ts");
  process.argv = [process.execPath, ...findTests(process.argv.slice(1))];
}
