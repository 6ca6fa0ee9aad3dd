import { fileURLToPath } from "node:url";
import nativeJsx from "native-jsx/vite";
import { defineConfig } from "vitest/config";

// These are slow, or need more than Node and the root lock file, so `npm test` leaves them out.
const separate = [
  "cli",
  "typecheck",
  "browser",
  "corpus",
  "runtimes",
  "package",
  "react",
  "babel",
  "quickjs",
];

const project = (name, include, exclude = []) => ({
  extends: true,
  test: { name, include, exclude: ["**/node_modules/**", ...exclude] },
});

export default defineConfig({
  root: fileURLToPath(new URL("../..", import.meta.url)),
  plugins: [nativeJsx({ include: ["**/*.jsx", "**/*.tsx"] })],
  test: {
    env: { XDG_CACHE_HOME: fileURLToPath(new URL("../../build/cache", import.meta.url)) },
    // The default leaves a core idle, which is half of a small machine.
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 300_000,
    // Node runs the built package, so tests meet the very modules that users get.
    server: { deps: { external: [/\/polyfill\/dist\//] } },
    projects: [
      project(
        "unit",
        ["polyfill/test/**/*.test.{js,jsx}", "test262/runner/**/*.test.js"],
        separate.map((name) => `polyfill/test/${name}/**`),
      ),
      ...separate.map((name) => project(name, [`polyfill/test/${name}/**/*.test.{js,jsx}`])),
    ],
  },
});
