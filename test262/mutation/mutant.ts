import { readFile } from "node:fs/promises";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build, type Plugin } from "esbuild";
import type { transform } from "../../polyfill/src/transform.ts";
import { type Source, transformOptions } from "../runner/in-engine/protocol.ts";

/** A mistake that an implementation could make, as one edit of the built parser or desugarer. */
export interface Fault {
  name: string;
  /** Text that occurs exactly once in the modules that the transform of JavaScript loads. */
  find: string;
  replace: string;
}

export type Transform = (source: Source) => string;

const entry = fileURLToPath(new URL("../../polyfill/dist/transform.js", import.meta.url));

function withFault({ name, find, replace }: Fault): Plugin {
  return {
    name: "fault",
    setup({ onLoad, onEnd }) {
      let matches = 0;
      onLoad({ filter: /[\\/]polyfill[\\/]dist[\\/]/ }, async ({ path }) => {
        const pieces = (await readFile(path, "utf8")).split(find);
        matches += pieces.length - 1;
        return { contents: pieces.join(replace) };
      });
      onEnd(() => {
        if (matches === 1) return undefined;
        const text = `The fault "${name}" needs one match of ${find}, but has ${matches}.`;
        return { errors: [{ text }] };
      });
    },
  };
}

// All copies share one acorn, which the engine then has to optimize only once.
const sharedPackages: Plugin = {
  name: "shared packages",
  setup({ onResolve }) {
    onResolve({ filter: /^[a-z@]/ }, ({ path, kind }) =>
      kind === "entry-point" ? undefined : { path: import.meta.resolve(path), external: true },
    );
  },
};

/** A copy of the built transform that exists only in memory, with `fault` if one is given. */
export async function buildTransform(fault?: Fault): Promise<Transform> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    format: "esm",
    // The copy loads Oxc from there.
    define: { "import.meta.url": JSON.stringify(pathToFileURL(entry).href) },
    write: false,
    logLevel: "silent",
    plugins: fault ? [sharedPackages, withFault(fault)] : [sharedPackages],
  });
  const code = Buffer.from(outputFiles[0]?.text ?? "").toString("base64");
  const copy: { transform: typeof transform } = await import(`data:text/javascript;base64,${code}`);
  // With validation, the reference parser would make up for a scanner that accepts too much.
  return (source) =>
    copy.transform(source.text, { ...transformOptions(source), validate: false }).code;
}
