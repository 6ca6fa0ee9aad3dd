import { setImmediate as nextTurn } from "node:timers/promises";
import { renderToStream } from "native-jsx/html";

export const streamToString = (tree, options) => new Response(renderToStream(tree, options)).text();
export const readerOf = (tree, options) => renderToStream(tree, options).getReader();
export const readText = async (reader) => new TextDecoder().decode((await reader.read()).value);
export const later = (value) => nextTurn(value);

export function gate() {
  let open;
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

/** Gives a function whose promise settles only once it was called `count` times. */
export function meeting(count) {
  const { open, opened } = gate();
  let arrived = 0;
  return () => {
    if (++arrived === count) open();
    return opened;
  };
}

/** Yields for ever, and calls `onClose` when it is closed. */
export async function* endlessFeed(onClose) {
  try {
    for (;;) yield await later("x");
  } finally {
    onClose("closed");
  }
}
