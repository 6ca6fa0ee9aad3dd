// What both frames do: run the page's program, stop its endless loops, and report back.
import { isElement, jsx } from "../../../src/element.ts";
import { toDOM } from "../../../src/render/dom.ts";
import { type CodeError, filename, type Report } from "../protocol.ts";
import { inspect } from "./inspect.ts";

/** Runs a module, and resolves to its exports. */
type Evaluate = (program: string) => Promise<{ default?: unknown }>;

const loopBudget = 1000;
let deadline: number | undefined;

/** Throws once loops have kept the event loop from turning for a second, and until it turns. */
export function checkLoop(): void {
  if (deadline === undefined) {
    deadline = Date.now() + loopBudget;
    // A message, since timers are slowed in a frame that is out of sight.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      deadline = undefined;
      port1.close();
    };
    port2.postMessage(null);
  } else if (Date.now() > deadline) {
    throw new RangeError(`Stopped a loop that ran for more than ${loopBudget / 1000} s.`);
  }
}

const maximumMessages = 200;

/** Copies the console to `show`. `alert` goes there too, since the sandbox allows no dialogs. */
function captureConsole(show: (text: string) => void): void {
  let count = 0;
  for (const method of ["debug", "error", "info", "log", "warn"] as const) {
    const original = console[method];
    console[method] = (...values: unknown[]) => {
      if (++count <= maximumMessages) {
        original(...values);
        show(values.map((value) => (typeof value === "string" ? value : inspect(value))).join(" "));
      } else if (count === maximumMessages + 1) {
        show(`Only the first ${maximumMessages} messages are shown.`);
      }
    };
  }
  window.alert = (message: unknown = "") => console.log(`alert: ${message}`);
}

function describe(error: unknown): Report {
  if (!(error instanceof Error)) return { error: { message: `Uncaught ${inspect(error)}` } };
  const inStack = Number.parseInt(error.stack?.split(`${filename}:`)[1] ?? "", 10);
  const { line = inStack, column } = (error as { place?: Partial<CodeError> }).place ?? {};
  return { error: { message: String(error), line, column } };
}

function render(value: unknown): Node {
  if (isElement(value) || value instanceof Node) return toDOM(value);
  if (Array.isArray(value) && value.some(isElement)) return toDOM(value);
  if (typeof value === "string") return toDOM({ [jsx]: "pre", children: value });
  const hint =
    typeof value === "function"
      ? "To render a component, make an element of it the value, such as <App />."
      : "End the code with one, such as <p>Hello</p>.";
  return toDOM({
    [jsx]: "p",
    style: { color: "var(--muted)" },
    children: `The value is not an element. ${hint}`,
  });
}

export async function run(evaluate: Evaluate): Promise<void> {
  // The frame's first script has put these on the element that holds this one.
  const script = document.currentScript as HTMLScriptElement & {
    program: string;
    port: MessagePort;
  };
  const { program, port } = script;
  script.remove();
  const report = (message: Report) => port.postMessage(message);
  report({ started: true });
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
