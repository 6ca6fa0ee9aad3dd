// The smallest stack on which we run is the 4 MB of a worker, of which JavaScript may hold one.
const trial = `
  const { Worker } = require("node:worker_threads");
  new Worker(
    \`const [url, args] = require("node:worker_threads").workerData;
     import(url).then((library) => { library.transformSync(...args); });\`,
    {
      eval: true,
      workerData: JSON.parse(require("node:fs").readFileSync(0, "utf8")),
      resourceLimits: { stackSizeMb: 3 },
    },
  );
`;

const timeoutMilliseconds = 30_000;

/** Whether Oxc, which is at `path`, returns from a call, tried where a crash does no harm. */
export function survivesInChildProcess(path: string, args: readonly unknown[]): boolean {
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const { pathToFileURL } = process.getBuiltinModule("node:url");
  const { status, signal, error, stderr } = spawnSync(process.execPath, ["-e", trial], {
    input: JSON.stringify([pathToFileURL(path).href, args]),
    env: { ...process.env, NODE_OPTIONS: "" },
    timeout: timeoutMilliseconds,
  });
  // A crash is a signal, or on Windows a large status. Anything else says nothing of the input.
  if (!signal && (error || status === 1)) {
    throw new Error(
      `Could not try deeply nested TypeScript in a child process: ${error ?? stderr}`,
    );
  }
  return status === 0;
}
