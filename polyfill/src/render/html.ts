import { AsyncPage, type Settings } from "./html/async-page.ts";
import { Part } from "./html/parts.ts";
import { Reader } from "./html/reader.ts";
import { type Bytes, streamOf } from "./html/stream.ts";
import { startOf, Writer } from "./html/writer.ts";
import { roots, type Tag, xmlRoot } from "./markup/tags.ts";
import { describe, renderError, type Trail } from "./tree/trail.ts";
import { isThenable, type Pending, type Raw, trusted } from "./tree/values.ts";
import { Frame, Render } from "./tree/walker.ts";

export { type Context, createContext, useContext } from "./tree/context.ts";
export { ErrorBoundary, Suspense } from "./tree/directives.ts";
export type { Raw } from "./tree/values.ts";

export interface RenderOptions {
  /** Writes XML instead of HTML. */
  xml?: boolean | undefined;
}

export interface StreamOptions extends RenderOptions {
  /** For the scripts that replace fallbacks, under a content security policy. */
  nonce?: string | undefined;
}

const STRING: Settings = { chunk: 2 ** 30, lookAhead: Number.POSITIVE_INFINITY, isStream: false };
const STREAM: Settings = { chunk: 2 ** 14, lookAhead: 2 ** 18, isStream: true };

const rootFor = (options: RenderOptions | undefined): Tag => (options?.xml ? xmlRoot : roots.html);

/** XML cannot hold half of a surrogate pair, and the halves of a whole one may be two children. */
const finished = (text: string, options: RenderOptions | undefined): string =>
  options?.xml ? text.toWellFormed() : text;

function refusePending(pending: Pending, trail: Trail): never {
  const what = isThenable(pending) ? "a promise" : "an async iterable";
  const reason = `renderToString cannot wait for ${what}. Use renderToStringAsync or renderToStream.`;
  throw renderError(trail, reason);
}

function streamingPage(tree: unknown, options: StreamOptions | undefined): AsyncPage {
  const nonce = options?.nonce ?? undefined;
  if (nonce !== undefined && typeof nonce !== "string") {
    throw new TypeError(`A nonce is a string, not ${describe(nonce)}.`);
  }
  return new AsyncPage(tree, rootFor(options), { ...STREAM, nonce });
}

/**
 * Marks text as trusted. As a child it is written as markup. As an attribute value it may be a
 * `javascript:` URL, the code of an `on*` handler, or a `srcdoc`.
 */
export function raw(text: string): Raw {
  if (typeof text !== "string") throw new TypeError(`raw() takes a string, not ${describe(text)}.`);
  return { [trusted]: text };
}

/** The HTML of a tree that has no promises or async iterables. */
export function renderToString(tree: unknown): string;
export function renderToString(tree: unknown, options: RenderOptions | undefined): string;
export function renderToString(tree: unknown, options?: RenderOptions): string {
  const root = new Part();
  const base = new Frame(undefined, undefined, rootFor(options));
  const page = { render: new Render(false), isStream: false, defer: refusePending };
  new Writer(tree, base, startOf(root), page).write(Number.POSITIVE_INFINITY);
  const reader = new Reader(root);
  let html = "";
  for (let more = reader.read(); more !== undefined; more = reader.read()) html += more;
  return finished(html, options);
}

/** The HTML of any tree. Everything that waits does so concurrently. */
export function renderToStringAsync(tree: unknown): Promise<string>;
export function renderToStringAsync(
  tree: unknown,
  options: RenderOptions | undefined,
): Promise<string>;
export async function renderToStringAsync(tree: unknown, options?: RenderOptions): Promise<string> {
  const page = new AsyncPage(tree, rootFor(options), STRING);
  let html = "";
  for (let chunk = await page.read(); chunk; chunk = await page.read()) html += chunk;
  return finished(html, options);
}

/** The HTML of any tree as UTF-8, each piece as soon as it is ready. */
export function renderToStream(tree: unknown): ReadableStream<Bytes>;
export function renderToStream(
  tree: unknown,
  options: StreamOptions | undefined,
): ReadableStream<Bytes>;
export function renderToStream(tree: unknown, options?: StreamOptions): ReadableStream<Bytes> {
  return streamOf(streamingPage(tree, options));
}

/**
 * The same stream, once all is rendered that stands outside `Suspense`. If that fails, the promise
 * rejects, and a server can still choose its status.
 */
export async function renderToStreamAsync(
  tree: unknown,
  options?: StreamOptions,
): Promise<ReadableStream<Bytes>> {
  const page = streamingPage(tree, options);
  return streamOf(page, await page.readShell());
}
