import { type Diagnostic, syntaxError } from "../text/errors.ts";

/** Engines run out of stack on an object literal a few times as deep. */
export const maxNesting = 500;

/** The output can be 35 times as long, and V8's strings end at 2^29 characters. */
export const maxSourceLength = 12_000_000;

export function nestedTooDeeply(offset: number): Diagnostic {
  return { offset, reason: `Elements are nested deeper than the limit of ${maxNesting} levels.` };
}

export function outOfStack(offset: number): Diagnostic {
  return {
    offset,
    reason: `The code is nested too deeply. The limit is ${maxNesting} levels of elements, and what the parser's stack holds of other syntax.`,
  };
}

/** SpiderMonkey and QuickJS throw an InternalError. */
export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError || (error as Error).name === "InternalError";
}

export function checkSourceLength(source: string, filename: string): void {
  if (source.length <= maxSourceLength) return;
  const reason = `The file holds ${source.length} characters, more than the limit of ${maxSourceLength}.`;
  throw syntaxError(source.slice(0, 1000), filename, { offset: 0, reason });
}
