import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { compileFunction } from "node:vm";
import { build, type Plugin } from "esbuild";
import { addHooks } from "./hooks.ts";
import type { NativeRealm } from "./realm.ts";

/** The table of spec.emu, as JSON. */
export function namedCharacterReferences(): string {
  const spec = readFileSync(new URL("../../spec.emu", import.meta.url), "utf8");
  const cells = [...spec.matchAll(/<td>`(\w+)`<\/td><td>U\+(\w+)<\/td>/g)];
  return JSON.stringify(
    Object.fromEntries(cells.map(([, name, hex]) => [name, Number(`0x${hex}`)])),
  );
}

/** Gives JSX to the engine262 of a bundle. */
export const withJSX: Plugin = {
  name: "engine262 with JSX",
  setup({ initialOptions, onLoad }) {
    initialOptions.define = {
      ...initialOptions.define,
      namedCharacterReferences: namedCharacterReferences(),
    };
    onLoad({ filter: /[\\/]engine262\.mjs$/ }, ({ path }) => ({
      contents: addHooks(readFileSync(path, "utf8")),
    }));
  },
};

/** Bundles the engine in memory, and loads it. */
export async function loadEngine(...plugins: Plugin[]): Promise<typeof NativeRealm> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL("realm.ts", import.meta.url))],
    bundle: true,
    globalName: "bundle",
    write: false,
    logLevel: "silent",
    plugins: [withJSX, ...plugins],
  });
  const code = `"use strict"; ${outputFiles[0]?.text}; return bundle.NativeRealm;`;
  return compileFunction(code, [], { filename: "engine262-with-jsx.js" })();
}
