import type { AsyncPage } from "./async-page.ts";

/** `Uint8Array<ArrayBuffer>`, in a form that TypeScript 5.5 and 5.6 can read. */
export type Bytes = ReturnType<Uint8Array["slice"]>;

/** Reads on from `text` until there is something to send, or the page ends. */
async function completeChunk(page: AsyncPage, text: string): Promise<string> {
  let chunk = text;
  // A surrogate pair may be split over two children, and cannot be encoded in halves.
  while (/^[\ud800-\udbff]?$/.test(chunk.slice(-1))) {
    const more = await page.read();
    if (more === undefined) break;
    chunk += more;
  }
  return chunk;
}

/**
 * Streams `head`, which is read already, and the rest of the page.
 *
 * A stream calls `pull` and `cancel` in its reader's asynchronous context, which may be another
 * request's. So they only settle promises, and the work is done by what awaits those from here.
 */
export function streamOf(page: AsyncPage, head = ""): ReadableStream<Bytes> {
  const encoder = new TextEncoder();
  let demand: () => void;
  let cancel: (reason: unknown) => void;
  const nextDemand = (): Promise<void> =>
    new Promise((resolve) => {
      demand = resolve;
    });
  const stopped = new Promise((resolve) => {
    cancel = resolve;
  }).then((reason) => page.stop(reason));

  async function pump(controller: ReadableStreamDefaultController<Bytes>): Promise<void> {
    for (let demanded = nextDemand(), text = head; ; text = "") {
      await demanded;
      const chunk = await completeChunk(page, text);
      if (chunk === "") return controller.close();
      demanded = nextDemand();
      controller.enqueue(encoder.encode(chunk));
    }
  }

  return new ReadableStream({
    start(controller) {
      pump(controller).catch((error) => controller.error(error));
    },
    pull: () => demand(),
    cancel(reason) {
      cancel(reason);
      return stopped;
    },
  });
}
