import { runOxc } from "../syntax/oxc/oxc.ts";
import type { Problem } from "../text/errors.ts";
import type { Compiled } from "./compile.ts";
import { errorInSource, type Mapped } from "./edit.ts";

const likelyRegExp =
  /(?:[(,=:[!&|?{;>]|return|^)[ \t]*\/((?![*/])(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+)\/(\w*)/gm;

/** Oxc does not look into regular expressions. */
function mayHaveBadRegExp(code: string): boolean {
  try {
    for (const [, pattern = "", flags] of code.matchAll(likelyRegExp)) new RegExp(pattern, flags);
    return false;
  } catch {
    return true;
  }
}

/** Undefined where Oxc cannot be asked: the code is too deep for it, or addons are forbidden. */
function problemsByOxc({ code, sourceType, suspiciousAt }: Compiled): Problem[] | undefined {
  try {
    return suspiciousAt === undefined
      ? runOxc(code, { lang: "js", sourceType }).problems
      : undefined;
  } catch {
    return undefined;
  }
}

/**
 * An engine would report a syntax error at its place in the compiled code, and no hook hears of it.
 * So Oxc, which is quick, looks for signs of one, and only then is the source validated.
 */
export function checkForSlips(
  compiled: Compiled & Mapped,
  { isTypeScript, always }: { isTypeScript: boolean; always: boolean | undefined },
  validate: () => void,
): void {
  const { code, mayNeedLowering } = compiled;
  // Oxc has just read TypeScript, to remove its types.
  const problems = isTypeScript ? [] : problemsByOxc(compiled);
  const problem = problems?.[0];
  // The reference parser would stop at a decorator.
  if (mayNeedLowering && problem) throw errorInSource(compiled, problem);
  if (!mayNeedLowering && (always || problem || !problems || mayHaveBadRegExp(code))) validate();
}
