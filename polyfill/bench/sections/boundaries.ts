import { launchChromium } from "../../site/browsers.ts";
import { createElement } from "../../src/index.ts";
import { renderToStream, Suspense } from "../../src/render/html.ts";
import { rounded, table, verdict } from "../report.ts";
import type { FailingRowsJob } from "../workers/failing-rows.ts";
import { median } from "../workers/measure.ts";
import type { Workspace } from "../workspace.ts";

/** Ten times the rows cost 10 times as much if growth is linear, and 100 if it is quadratic. */
const growthLimit = 20;

const cell = (text: string) => createElement("tr", null, createElement("td", null, text));
const item = (text: string) => createElement("li", null, text);
const option = (text: string) => createElement("option", null, text);

const latePages = {
  "Suspense boundaries in a list": ["ul", item],
  "Suspense boundaries directly in a table": ["table", cell],
  "Suspense boundaries in a select": ["select", option],
} as const;

/** The list is hidden, so that the time is the scripts' and not that of laying it out between them. */
async function streamedPage(name: keyof typeof latePages, count: number): Promise<string> {
  const [tag, row] = latePages[name];
  const ready = new Promise((resolve) => setTimeout(resolve));
  const rows = Array.from({ length: count }, () => {
    const late = ready.then(() => row("ready"));
    return createElement(Suspense, { fallback: row("…") }, late);
  });
  const start = createElement("script", null, "start = performance.now()");
  const page = createElement("body", null, createElement(tag, { hidden: true }, rows), start);
  const html = await new Response(renderToStream(page)).text();
  return `<!doctype html>${html}<script>elapsed = performance.now() - start</script>`;
}

async function growthRow(name: string, usual: number, measure: (count: number) => Promise<number>) {
  const [small, large] = [await measure(usual), await measure(10 * usual)];
  return [
    name,
    `${rounded(usual)} → ${rounded(10 * usual)}`,
    `${rounded(small)} → ${rounded(large)}`,
    (large / small).toFixed(1),
    verdict(large / small <= growthLimit),
  ];
}

async function rowsInChromium(rounds: number): Promise<string[][]> {
  const browser = await launchChromium();
  try {
    const tab = await browser.newPage();
    const rows = [];
    for (const name of Object.keys(latePages) as (keyof typeof latePages)[]) {
      const measure = async (count: number): Promise<number> => {
        const html = await streamedPage(name, count);
        const times: number[] = [];
        for (let round = 0; round < rounds; round++) {
          await tab.goto("about:blank");
          await tab.setContent(html, { timeout: 0 });
          if ((await tab.textContent("[hidden]")) !== "ready".repeat(count)) {
            throw new Error(`${name}: some fallbacks were not replaced.`);
          }
          times.push(await tab.evaluate("elapsed"));
        }
        return median(times);
      };
      rows.push(await growthRow(`${name}, in Chromium ${browser.version()}`, 400, measure));
    }
    return rows;
  } finally {
    await browser.close();
  }
}

export async function boundaries(workspace: Workspace): Promise<string> {
  const failing = await growthRow("Failing rows that share a list", 500, async (count) => {
    return workspace.measure<FailingRowsJob>("failing-rows", { count }).value;
  });
  const head = ["Case", "Rows", "Time, ms", "Growth", `≤ ${growthLimit}`];
  return `Growth is 10 if linear and 100 if quadratic. Chromium's time is always by the wall clock: from the
end of the page to the last replacement.

${table(head, [failing, ...(await rowsInChromium(workspace.rounds(5)))])}`;
}
