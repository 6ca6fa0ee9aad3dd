import type { CodeError, Implementation, Report } from "./protocol.ts";

const patience = 5000;

// A frame with an origin of its own shares no cache with the next one, and browsers hide the
// uncaught errors of a script that it fetches. So it gets its script from the page, as text.
const frameDocument = `<!doctype html>
<html lang="en">
<title>Rendered result</title>
<link rel="stylesheet" href="../theme.css">
<style>body { margin: 12px; line-height: 1.45 } body > :first-child { margin-top: 0 } pre { white-space: pre-wrap }</style>
<body>
<script>
document.currentScript.remove();
addEventListener("message", ({ data: { text, program }, ports: [port] }) => {
  document.head.append(Object.assign(document.createElement("script"), { text, program, port }));
}, { once: true });
</script>`;

/** By a script element, since the page's policy, which the frame inherits, allows no `fetch`. */
function downloadFrameScript(implementation: Implementation): Promise<string | undefined> {
  const script: HTMLScriptElement & { frameScript?: string } = document.createElement("script");
  script.src = `${implementation}.js`;
  return new Promise((resolve) => {
    script.onload = script.onerror = () => {
      script.remove();
      resolve(script.frameScript);
    };
    document.head.append(script);
  });
}

interface RunListener {
  onDownload(state: "pending" | "done" | "failed"): void;
  onStart(): void;
  onValue(text: string): void;
  onError(error: CodeError): void;
  onLog(text: string): void;
}

/** Runs each program in a fresh frame with an origin of its own, and ends the one before. */
export class Sandbox {
  readonly #container: Element;
  readonly #scripts = new Map<Implementation, string>();
  readonly #downloads = new Map<Implementation, Promise<string | undefined>>();
  /** Stands for the present run. */
  #channel: MessageChannel | undefined;
  #watchdog: number | undefined;

  constructor(container: Element) {
    this.#container = container;
  }

  async run(program: string, implementation: Implementation, listener: RunListener): Promise<void> {
    this.ignoreReports();
    const channel = new MessageChannel();
    this.#channel = channel;
    channel.port1.onmessage = ({ data }) => this.#receive(data, listener);

    if (!this.#scripts.has(implementation)) {
      this.#container.replaceChildren();
      listener.onDownload("pending");
      const succeeded = await this.#download(implementation);
      if (this.#channel !== channel) return;
      listener.onDownload(succeeded ? "done" : "failed");
      if (!succeeded) return;
    }

    const frame = document.createElement("iframe");
    frame.title = "Rendered result";
    // Forms get their submit event; the page's policy keeps them from being sent.
    frame.sandbox.add("allow-scripts", "allow-forms");
    frame.srcdoc = frameDocument;
    const start = () => {
      if (this.#channel !== channel) return;
      listener.onStart();
      const text = this.#scripts.get(implementation);
      frame.contentWindow?.postMessage({ text, program }, "*", [channel.port2]);
    };
    frame.addEventListener("load", start, { once: true });
    this.#container.replaceChildren(frame);
  }

  /** Leaves the frame on show, but what it says no longer applies to the code in the editor. */
  ignoreReports(): void {
    this.#channel?.port1.close();
    this.#channel = undefined;
    clearTimeout(this.#watchdog);
  }

  /** Runs share a download that is under way. After one that failed, the next run tries again. */
  async #download(implementation: Implementation): Promise<boolean> {
    const download = this.#downloads.get(implementation) ?? downloadFrameScript(implementation);
    this.#downloads.set(implementation, download);
    const script = await download;
    this.#downloads.delete(implementation);
    if (script) this.#scripts.set(implementation, script);
    return script !== undefined;
  }

  // The program shares a realm with the sender, so nothing in a report is trusted.
  #receive(report: Report, listener: RunListener): void {
    if ("log" in report) {
      listener.onLog(String(report.log));
      return;
    }
    clearTimeout(this.#watchdog);
    if ("started" in report) {
      // Only now, so that the time which an engine takes to load is not held against the code.
      this.#watchdog = window.setTimeout(() => {
        this.#container.replaceChildren();
        listener.onError({ message: `Stopped: no result after ${patience / 1000} s.` });
      }, patience);
    } else if ("value" in report) {
      listener.onValue(String(report.value));
    } else {
      const { message, line, column } = report.error;
      listener.onError({
        message: String(message),
        line: Number(line) >>> 0,
        column: Number(column) >>> 0 || undefined,
      });
    }
  }
}
