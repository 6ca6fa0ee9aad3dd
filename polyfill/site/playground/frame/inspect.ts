import { jsx } from "../../../src/element.ts";

const lineWidth = 64;
const maximumDepth = 24;
const maximumValues = 5000;

function formatKey(key: string | symbol): string {
  if (typeof key === "symbol") return `[${formatSymbol(key)}]`;
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key);
}

function formatSymbol(symbol: symbol): string {
  const name = Symbol.keyFor(symbol);
  return name === undefined ? symbol.toString() : `Symbol.for(${JSON.stringify(name)})`;
}

function formatPrimitive(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "symbol") return formatSymbol(value);
  if (typeof value === "bigint") return `${value}n`;
  return Object.is(value, -0) ? "-0" : String(value);
}

function isCollection(value: object): value is Iterable<unknown> {
  const isTypedArray = ArrayBuffer.isView(value) && Symbol.iterator in value;
  return isTypedArray || value instanceof Map || value instanceof Set;
}

function enclose(open: string, parts: string[], close: string, column: number): string {
  const padding = close === "}" && parts.length > 0 ? " " : "";
  const line = open + padding + parts.join(", ") + padding + close;
  if (column + line.length <= lineWidth && !line.includes("\n")) return line;
  return `${open}\n${parts.join(",\n").replace(/^/gm, "  ")}\n${close}`;
}

/** A value as it would be written in JavaScript, with the tag first. It calls no getter. */
export function inspect(root: unknown): string {
  let remaining = maximumValues;

  function formatEach<Item>(items: Iterable<Item>, formatItem: (item: Item) => string): string[] {
    const parts: string[] = [];
    for (const item of items) {
      if (remaining-- <= 0) return [...parts, "/* more */"];
      parts.push(formatItem(item));
    }
    return parts;
  }

  function format(value: unknown, ancestors: object[], label = ""): string {
    if (typeof value === "function") return `function ${value.name}() {…}`;
    if (typeof value !== "object" || value === null) return formatPrimitive(value);
    if (ancestors.includes(value)) return "/* circular */";
    if (ancestors.length === maximumDepth) return "/* more */";
    if (value instanceof RegExp) return String(value);
    if (value instanceof Date) return `new Date(${JSON.stringify(value)})`;
    if (value instanceof Error) return `new ${value.name}(${JSON.stringify(value.message)})`;

    const column = 2 * ancestors.length + label.length;
    const formatChild = (child: unknown, key?: string) => format(child, [...ancestors, value], key);
    if (Array.isArray(value)) return enclose("[", formatEach(value, formatChild), "]", column);
    const name = Object.getPrototypeOf(value)?.constructor?.name ?? "Object";
    if (isCollection(value)) {
      return enclose(`new ${name}([`, formatEach(value, formatChild), "])", column);
    }
    const keys = Reflect.ownKeys(value).sort((a, b) => Number(b === jsx) - Number(a === jsx));
    const properties = formatEach(keys, (key) => {
      const property = Object.getOwnPropertyDescriptor(value, key);
      if (property?.get) return `get ${formatKey(key)}() {…}`;
      const prefix = `${formatKey(key)}: `;
      return prefix + formatChild(property?.value, prefix);
    });
    return enclose(name === "Object" ? "{" : `${name} {`, properties, "}", column);
  }

  return format(root, []);
}
