import { inspect } from "./inspect.ts";

const maximumMessages = 200;

/** Copies the console to `show`. `alert` goes there too, since the sandbox allows no dialogs. */
export function captureConsole(show: (text: string) => void): void {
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
