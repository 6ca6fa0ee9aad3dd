import { outOfStack } from "../syntax/limits.ts";
import { type OxcOptions, type OxcResult, runOxc } from "../syntax/oxc/oxc.ts";
import type { Problem } from "../text/errors.ts";
import { decodeMappings } from "../text/source-map.ts";
import type { Desugared } from "./desugar/desugar.ts";
import { bindNamespaceVariables, isNamespaceVariable } from "./namespace-variables.ts";

export type StripOptions = Pick<OxcOptions, "typescript" | "decorator" | "assumptions" | "helpers">;

// Oxc prints `</script` as `<\/script` even in a tagged template, and UTF-8 has no lone surrogate.
const changedByOxc = /(?<=<\/scrip)t|\p{Surrogate}/giu;

/** Hides what Oxc would change behind characters that the code does not use. Columns stay. */
function runVerbatim(code: string, options: OxcOptions, suspiciousAt?: number): OxcResult {
  if (!code.includes("</") && code.isWellFormed()) return runOxc(code, options, suspiciousAt);
  const standIns = new Map<string, string>();
  let privateUse = 0xe000;
  const isUsed = (unit: number): boolean =>
    new RegExp(`${String.fromCharCode(unit)}|${unit.toString(16)}`, "i").test(code);
  const masked = code.replace(changedByOxc, (character) => {
    if (!standIns.has(character)) {
      while (isUsed(privateUse)) privateUse++;
      standIns.set(character, String.fromCharCode(privateUse++));
    }
    return standIns.get(character) as string;
  });
  const result = runOxc(masked, options, suspiciousAt);
  for (const [character, standIn] of standIns) {
    result.code = result.code.replaceAll(standIn, character);
  }
  return result;
}

/** Desugared TypeScript to JavaScript. With mappings, these and a problem lead to the source. */
export function stripTypes(
  desugared: Desugared,
  settings: OxcOptions,
  suspiciousAt?: number,
): Desugared | Problem {
  const options = { sourcemap: desugared.mappings !== undefined, ...settings };
  let input = { code: desugared.code, original: (offset: number) => offset };
  let result = runVerbatim(input.code, options, suspiciousAt);
  if (result.problems.length > 0 && result.problems.every(isNamespaceVariable)) {
    input = bindNamespaceVariables(input.code, result.problems);
    result = runVerbatim(input.code, options, suspiciousAt);
  }
  const toSource = (offset: number): number =>
    desugared.mappings?.originalOffset(input.original(offset)) ?? 0;
  const problem = result.problems.find((each) => !isNamespaceVariable(each));
  if (problem?.reason === outOfStack(0).reason) return problem;
  if (problem) return { offset: toSource(problem.offset), reason: problem.reason };

  // Oxc marks a file as a module when it has removed its last import, even if only types were there.
  const mayBeMarked = options.sourceType !== "module" && !/\bexport\s*\{\s*\}/.test(input.code);
  const code = mayBeMarked ? result.code.replace(/^export \{\};$/m, "") : result.code;
  const mappings =
    desugared.mappings && decodeMappings(result.mappings, code, input.code, toSource);
  return { code, mappings };
}
