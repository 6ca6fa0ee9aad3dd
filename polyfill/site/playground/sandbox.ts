import type { Implementation, Problem, Report } from "./messages.ts";

const patience = 5000;

const frameDocument = (implementation: Implementation): string => `<!doctype html>
<html lang="en">
<title>Rendered result</title>
<link rel="stylesheet" href="../theme.css">
<style>body { margin: 12px; line-height: 1.45 } body > :first-child { margin-top: 0 } pre { white-space: pre-wrap }</style>
<body>
<script src="${implementation}.js"></script>`;

interface RunListener {
  onStart(): void;
  onValue(text: string): void;
  onProblem(problem: Problem): void;
  onLog(text: string): void;
}

/** Runs each program in a fresh frame with an origin of its own, and ends the one before. */
export class Sandbox {
  #container: Element;
  #listener: RunListener;
  #port: MessagePort | undefined;
  #watchdog: number | undefined;

  constructor(container: Element, listener: RunListener) {
    this.#container = container;
    this.#listener = listener;
  }

  run(program: string, implementation: Implementation): void {
    this.ignoreReports();
    const { port1, port2 } = new MessageChannel();
    this.#port = port1;
    port1.onmessage = ({ data }: MessageEvent<Report>) => this.#receive(data);

    const frame = document.createElement("iframe");
    frame.title = "Rendered result";
    // Forms get their submit event; the page's policy keeps them from being sent.
    frame.sandbox.add("allow-scripts", "allow-forms");
    frame.srcdoc = frameDocument(implementation);
    const start = () => {
      if (this.#port !== port1) return;
      this.#listener.onStart();
      frame.contentWindow?.postMessage(program, "*", [port2]);
      this.#watchdog = window.setTimeout(() => {
        frame.remove();
        this.#listener.onProblem({ message: `Stopped: no result after ${patience / 1000} s.` });
      }, patience);
    };
    frame.addEventListener("load", start, { once: true });
    this.#container.replaceChildren(frame);
  }

  /** Leaves the frame on show, but what it says no longer applies to the code in the editor. */
  ignoreReports(): void {
    this.#port?.close();
    this.#port = undefined;
    clearTimeout(this.#watchdog);
  }

  // The program shares a realm with the sender, so nothing in a report is trusted.
  #receive(report: Report): void {
    if ("log" in report) {
      this.#listener.onLog(String(report.log));
      return;
    }
    clearTimeout(this.#watchdog);
    if ("value" in report) {
      this.#listener.onValue(String(report.value));
    } else {
      const { message, line, column } = report.problem;
      this.#listener.onProblem({
        message: String(message),
        line: Number(line) >>> 0,
        column: Number(column) >>> 0 || undefined,
      });
    }
  }
}
