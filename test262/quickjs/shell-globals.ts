// Runs in QuickJS before the user's file. QuickJS's own console.log prints "[object Object]".
// @ts-expect-error A module of QuickJS.
import * as os from "qjs:os";
// @ts-expect-error A module of QuickJS.
import * as std from "qjs:std";

function showKey(key: string | symbol): string {
  if (typeof key === "symbol") return `[${String(key)}]`;
  return /^[a-z_$][\w$]*$/i.test(key) ? key : JSON.stringify(key);
}

function show(value: unknown, parents: unknown[] = []): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return `[Function: ${value.name || "anonymous"}]`;
  if (typeof value !== "object" || value === null) return String(value);
  if (parents.includes(value)) return "[Circular]";
  if (value instanceof Error) return `${value}\n${value.stack ?? ""}`.trimEnd();
  if (value instanceof Date || value instanceof RegExp) return String(value);

  const showPart = (part: unknown): string => show(part, [...parents, value]);
  if (Array.isArray(value)) return `[${value.map(showPart).join(", ")}]`;
  if (value instanceof Map || value instanceof Set) {
    return `${value.constructor.name} ${showPart([...value])}`;
  }
  const properties = Reflect.ownKeys(value).flatMap((key) => {
    const { enumerable, get, value: part } = Object.getOwnPropertyDescriptor(value, key) ?? {};
    return enumerable ? [`${showKey(key)}: ${get ? "[Getter]" : showPart(part)}`] : [];
  });
  return properties.length > 0 ? `{ ${properties.join(", ")} }` : "{}";
}

function printTo(file: { puts(text: string): void; flush(): void }) {
  return (...values: unknown[]): void => {
    const texts = values.map((value) => (typeof value === "string" ? value : show(value)));
    file.puts(`${texts.join(" ")}\n`);
    file.flush();
  };
}

function fail(thrown: unknown): void {
  printTo(std.err)(thrown instanceof Error ? thrown : `Uncaught ${show(thrown)}`);
  std.exit(1);
}

function setTimeout(callback: (...args: unknown[]) => void, delay = 0, ...args: unknown[]): number {
  return os.setTimeout(() => {
    try {
      callback(...args);
    } catch (thrown) {
      fail(thrown);
    }
  }, delay);
}

const unhandled = new Set<unknown>();

/** A timer runs after all jobs, so by then a handler has had its chance. */
export function trackRejection(promise: object, reason: unknown, isHandled: boolean): void {
  // When an imported module throws, QuickJS also rejects an inner promise that nothing can handle.
  const key = reason instanceof Error ? reason : promise;
  if (isHandled) {
    unhandled.delete(key);
  } else {
    unhandled.add(key);
    setTimeout(() => unhandled.has(key) && fail(reason));
  }
}

Object.assign(globalThis, {
  console: { log: printTo(std.out), error: printTo(std.err) },
  setTimeout,
  clearTimeout: os.clearTimeout,
});
