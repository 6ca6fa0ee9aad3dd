import { runInNewContext } from "node:vm";
import { transform } from "native-jsx/transform";

export const J = Symbol.for("jsx");

const frontEnd = (settings) => (source, options) => transform(source, { ...settings, ...options });

export const frontEnds = {
  jsx: frontEnd({ filename: "test.jsx" }),
  tsx: frontEnd({ filename: "test.tsx" }),
};

/** These leave the code around the JSX to the engine. */
export const unvalidated = {
  jsx: frontEnd({ filename: "test.jsx", validate: false }),
  tsx: frontEnd({ filename: "test.tsx", validate: false }),
};

/** A value of any realm as plain data, with the order of its string keys made visible. */
export function describeValue(value) {
  if (Array.isArray(value)) return Array.from(value, describeValue);
  if (typeof value !== "object" || value === null) return value;
  return {
    entries: Object.keys(value).map((key) => [key, describeValue(value[key])]),
    ...(J in value && { tag: describeValue(value[J]) }),
  };
}

/** The completion value of a sloppy script. */
export function evaluate(source, frontEnd = frontEnds.jsx, globals = {}) {
  return runInNewContext(frontEnd(source, { sourceType: "script" }).code, globals);
}

export function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Expected an error, but there was none.");
}
