import type { ResolveFnOutput, ResolveHookContext } from "node:module";
import { CompilerNotReady } from "./cached-compile.ts";
import { bridgeImport } from "./import-bridge.ts";
import { findEarly, isAsWritten, recover } from "./resolve-fallback.ts";

let entryUrl: string | undefined;
let hasFailed = false;

export const isEntry = (url: string): boolean => url === entryUrl;

/**
 * What to ask the next hook for. Node takes long to fail, so once a program has shown that it needs
 * more than Node's rules, Node is no longer asked where its refusal is certain.
 */
export function firstTry(specifier: string, context: ResolveHookContext): string {
  // Node takes an alias such as `app:config` for a URL, and would fail only to load it.
  const asksUs = hasFailed || /^(?!node:|file:|data:|https?:)[\w+.-]{2,}:/.test(specifier);
  return (asksUs && findEarly(specifier, context)) || specifier;
}

/** How Node says that a specifier leads it nowhere. */
const notFoundCodes = new Set([
  "MODULE_NOT_FOUND",
  "ERR_MODULE_NOT_FOUND",
  "ERR_UNSUPPORTED_DIR_IMPORT",
  "ERR_UNSUPPORTED_RESOLVE_REQUEST",
  "ERR_UNSUPPORTED_ESM_URL_SCHEME",
  "ERR_PACKAGE_PATH_NOT_EXPORTED",
  "ERR_PACKAGE_IMPORT_NOT_DEFINED",
  "ERR_INVALID_PACKAGE_TARGET",
  "ERR_INVALID_MODULE_SPECIFIER",
  "ERR_INVALID_URL",
]);

/** Any other code is an answer, such as another loader's refusal, and the program must get it. */
export function isFinal(error: unknown): boolean {
  const { code } = Object(error) as { code?: unknown };
  return code !== undefined && !notFoundCodes.has(code as string);
}

/** What to ask for after `error`, which it throws if there is nothing. */
export function secondTry(specifier: string, context: ResolveHookContext, error: unknown): string {
  if (isFinal(error) || error instanceof CompilerNotReady) throw error;
  hasFailed = true;
  const url = recover(specifier, context, error);
  // The file is there, so another loader has refused it.
  if (isAsWritten(url, specifier, context)) throw error;
  return url;
}

export function finish(
  specifier: string,
  { parentURL }: ResolveHookContext,
  resolved: ResolveFnOutput,
): ResolveFnOutput {
  if (!parentURL) entryUrl = resolved.url;
  const bridge = parentURL && bridgeImport(specifier, parentURL, resolved);
  return bridge ? { ...resolved, url: bridge, format: "module" } : resolved;
}
