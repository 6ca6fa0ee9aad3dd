import { isElement, jsx } from "../../../src/element.ts";
import { toDOM } from "../../../src/render/dom.ts";
import { filename, loopGuard, type Report } from "../messages.ts";
import { captureConsole } from "./console.ts";
import { checkLoop } from "./guard-loops.ts";
import { inspect } from "./inspect.ts";
import { moduleURL, offerModules } from "./modules.ts";

function describe(error: unknown): Report {
  if (!(error instanceof Error)) return { problem: { message: `Uncaught ${inspect(error)}` } };
  const line = Number.parseInt(error.stack?.split(`${filename}:`)[1] ?? "", 10);
  return { problem: { message: String(error), line } };
}

function render(value: unknown): Node {
  if (isElement(value) || value instanceof Node) return toDOM(value);
  if (Array.isArray(value) && value.some(isElement)) return toDOM(value);
  if (typeof value === "string") return toDOM({ [jsx]: "pre", children: value });
  return toDOM({
    [jsx]: "p",
    style: { color: "var(--muted)" },
    children: "The value is not an element.",
  });
}

async function run({ data: program, ports: [port] }: MessageEvent<string>): Promise<void> {
  const report = (message: Report) => port?.postMessage(message);
  addEventListener("error", ({ error }) => report(describe(error)));
  addEventListener("unhandledrejection", ({ reason }) => report(describe(reason)));
  captureConsole((log) => report({ log }));
  addEventListener("click", (event) => {
    const link = (event.target as Element).closest?.("a[href]");
    if (!link || event.defaultPrevented) return;
    // The page's policy would block it, and put an error page in the result's place.
    event.preventDefault();
    report({ log: `The sandbox does not follow the link to ${link.getAttribute("href")}` });
  });
  try {
    const { default: value } = await import(moduleURL(program));
    report({ value: inspect(value) });
    // A program may fill the body itself.
    if (value !== undefined || !document.body.firstElementChild)
      document.body.append(render(value));
  } catch (error) {
    report(describe(error));
  }
}

document.currentScript?.remove();
Object.assign(globalThis, { [loopGuard]: checkLoop });
offerModules();
addEventListener("message", run, { once: true });
