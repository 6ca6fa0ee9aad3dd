/** What each release of Node can do. A list has the first release of each line, and then of all. */
type Releases = readonly (readonly [major: number, minor: number, patch: number])[];

function isReached(releases: Releases, version: string): boolean {
  const [major = 0, minor = 0, patch = 0] = version.split(".").map(Number);
  const first = releases.find(([line]) => line === major);
  if (!first) return releases.every(([line]) => line < major);
  return minor === first[1] ? patch >= first[2] : minor > first[1];
}

/**
 * Earlier, any hook of `registerHooks` takes the real `require` from all imported CommonJS, and
 * breaks beside `module.register`. What is left of that until 24.18 and 26.2 concerns only the
 * files that a hook compiles: see `withRealRequire`.
 */
export const hasSoundSyncHooks = (version: string): boolean =>
  isReached(
    [
      [22, 22, 3],
      [24, 11, 1],
      [25, 1, 0],
    ],
    version,
  );

/** Whether the imports of an ES module that is loaded by `require` pass through the hooks. */
export const hooksSeeImportsOfRequired = isReached(
  [
    [22, 15, 0],
    [23, 5, 0],
  ],
  process.versions.node,
);

/** Whether the engine has `using` declarations. */
export const hasUsing = isReached([[24, 0, 0]], process.versions.node);
