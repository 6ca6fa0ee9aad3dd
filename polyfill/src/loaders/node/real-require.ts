const marker = "/* native-jsx */";

const asyncHint = 'In CommonJS, import runs as require. Set "type": "module", or use import().';

// A module of its own, since Node would run the one that it has made again in a cycle.
const run = `(source) => {
  const Module = module.constructor, isMain = process.mainModule === module;
  const real = (Module._cache[__filename] = new Module(__filename));
  Object.assign(real, { filename: __filename, paths: module.paths });
  if (isMain) Object.assign((process.mainModule = real), { id: "." });
  try {
    real._compile(source, __filename, "commonjs");
    real.loaded = true;
  } catch (error) {
    if (error?.code === "ERR_REQUIRE_ASYNC_MODULE") error.hint = ${JSON.stringify(asyncHint)};
    throw error;
  } finally {
    if (!real.loaded) delete Module._cache[__filename];
  }
  module.exports = real.exports;
}`;

/**
 * CommonJS source from a hook gets a `require` without `cache`: before Node 24.18 and 26.2, and in
 * every release once `module.register` is in use. So the code is handed to the real loader. The
 * copy that never runs lets Node read the names of the exports.
 */
export function withRealRequire(source: string): string {
  const code = source.slice(0, source.lastIndexOf("\n//# ")).replace(/^#!/, "//");
  return `${marker} (${run})(${JSON.stringify(source)});
(function () {${code}\n});
//# sourceURL=native-jsx:stand-in`;
}

/** `require` meets this where it gets to a file that is imported but has not yet run. */
export const hasRealRequire = (source: string): boolean => source.startsWith(marker);
