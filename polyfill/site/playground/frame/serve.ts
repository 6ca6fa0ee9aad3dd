import { isElement, jsx } from "../../../src/element.ts";
import { toDOM } from "../../../src/render/dom.ts";
import { filename, type Problem, type Report } from "../messages.ts";
import { captureConsole } from "./console.ts";
import { inspect } from "./inspect.ts";

/** Runs a module, and resolves to its exports. */
type Evaluate = (program: string) => Promise<{ default?: unknown }>;

function describe(error: unknown): Report {
  if (!(error instanceof Error)) return { problem: { message: `Uncaught ${inspect(error)}` } };
  const inStack = Number.parseInt(error.stack?.split(`${filename}:`)[1] ?? "", 10);
  const { line = inStack, column } = (error as { place?: Partial<Problem> }).place ?? {};
  return { problem: { message: String(error), line, column } };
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

async function run(
  evaluate: Evaluate,
  { data: program, ports: [port] }: MessageEvent<string>,
): Promise<void> {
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
    const { default: value } = await evaluate(program);
    report({ value: inspect(value) });
    // A program may fill the body itself.
    if (value !== undefined || !document.body.firstElementChild)
      document.body.append(render(value));
  } catch (error) {
    report(describe(error));
  }
}

/** Waits for the page's program, runs it, and reports back. */
export function serve(evaluate: Evaluate): void {
  document.currentScript?.remove();
  addEventListener("message", (event) => run(evaluate, event), { once: true });
}
