import { isPositioned } from "../../text/errors.ts";

export class UsageError extends Error {}

/** Syntax errors name their file already. Others, such as a full disk, get `file` in front. */
export function describeError(error: unknown, file = "native-jsx build"): string {
  const message = error instanceof Error ? error.message : String(error);
  return isPositioned(error) ? message : `${file}: ${message}`;
}
