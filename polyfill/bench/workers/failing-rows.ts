import { importOurs } from "./imports.ts";
import { digest, serve, timePerCall } from "./measure.ts";

export interface FailingRowsJob {
  count: number;
}

const { ErrorBoundary, renderToString } = await importOurs("html");
const jsx = Symbol.for("jsx");

function Row(): never {
  throw new Error("No such row");
}

await serve<FailingRowsJob>(async ({ count }) => {
  const list = Array.from({ length: count }, (_, id) => ({ id }));
  const rows = list.map((item) => {
    const children = { [jsx]: Row, item, list };
    return { [jsx]: ErrorBoundary, fallback: "-", onError() {}, children };
  });
  const html = renderToString(rows);
  if (html !== "-".repeat(count)) throw new Error("Not every row shows its fallback.");
  return { value: await timePerCall(() => renderToString(rows), 1), result: digest(html) };
});
