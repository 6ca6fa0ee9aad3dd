import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { describeTree } from "./describe-tree.ts";
import { importOurs } from "./imports.ts";
import { digest, now, peakMegabytes, serve } from "./measure.ts";

export interface ScalingJob {
  input: string;
  /** A small input of the same shape, which takes the cost of loading and compiling. */
  warmUp: string;
  filename: string;
  sourceMap: boolean;
  /** Whether the result is what the output evaluates to, or the output itself. */
  evaluate: boolean;
}

const { transform } = await importOurs("transform");

await serve<ScalingJob>(({ input, warmUp, filename, sourceMap, evaluate }) => {
  const compile = (path: string) => {
    const options = { filename, sourceMap, sourceType: "script", validate: false } as const;
    const { code, map } = transform(readFileSync(path, "utf8"), options);
    if (sourceMap && !map?.mappings) throw new Error("The source map is missing.");
    // Measuring the bytes forces strings that were joined lazily.
    Buffer.byteLength(code);
    Buffer.byteLength(map?.mappings ?? "");
    return code;
  };
  compile(warmUp);
  const before = peakMegabytes();
  const start = now();
  const code = compile(input);
  const value = now() - start;
  const megabytes = peakMegabytes() - before;
  const result = evaluate
    ? JSON.stringify(describeTree(runInNewContext(`${code}\n;result`)))
    : code;
  return { value, megabytes, result: digest(result) };
});
