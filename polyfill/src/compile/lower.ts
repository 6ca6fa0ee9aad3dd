/** The last step of the pipeline. It leaves alone every file that Node can run without it. */

import { declareVariables, findCommonJSUse } from "./commonjs-variables.ts";
import type { Compiled } from "./compile.ts";
import type { Mapped } from "./edit.ts";
import { runEsbuild } from "./esbuild.ts";
import { dropJsonAttributes } from "./json-attributes.ts";
import { toCommonJS } from "./to-commonjs.ts";

export interface LowerOptions {
  /** What Node takes the file for: "detect" where its package does not say. A bundler takes any. */
  format: "module" | "commonjs" | "detect" | "any";
  /** Whether the engine has `using`. */
  hasUsing: boolean;
  /** If so, no decorator is left. */
  hasLegacyDecorators: boolean;
}

export interface Lowered extends Mapped {
  format: "module" | "commonjs";
  /** Whether its `import` and `export` have become CommonJS. */
  wasModule: boolean;
}

/** In a file where the scanner has met one, or one of the words. */
export const decorator = /(?<![\w"'`]|\* *)@[\w$(]/;

function unsupportedSyntax({ code, mayNeedLowering }: Compiled, options: LowerOptions) {
  const has = (pattern: RegExp): boolean => mayNeedLowering && pattern.test(code);
  const decorators =
    has(/\baccessor[ \t]+[^\s=(.,;]/) || (!options.hasLegacyDecorators && has(decorator));
  const using = !options.hasUsing && has(/\busing[ \t]+[^\s=(.,;]/);
  return decorators || using ? { decorators: false, using: options.hasUsing } : undefined;
}

export function lower(compiled: Compiled & Mapped, options: LowerOptions): Lowered {
  const supported = unsupportedSyntax(compiled, options);
  const format = compiled.sourceType === "module" ? "module" : "commonjs";
  let output: Mapped = compiled;
  if (format === "module" && (options.format === "commonjs" || options.format === "detect")) {
    const use = () => findCommonJSUse(compiled.code, compiled.suspiciousAt);
    const early = options.format === "detect" ? use() : undefined;
    const lowered = (early?.writesExports ?? true) && toCommonJS(compiled, { supported });
    if (lowered) return { ...lowered, format: "commonjs", wasModule: true };
    output = declareVariables(output, (early ?? use()).needed);
  }
  if (options.format !== "any") output = dropJsonAttributes(output);
  const { code, map } = supported ? runEsbuild(output, { supported }) : output;
  return { code, map, format, wasModule: false };
}
