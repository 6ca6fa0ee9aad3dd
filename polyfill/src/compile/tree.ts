import { type AnyNode, parse } from "acorn";

/** Every node of compiled code, in no order. Throws if acorn cannot read it. */
export function* nodesOf(code: string): Generator<AnyNode> {
  const pending: object[] = [];
  try {
    pending.push(parse(code, { ecmaVersion: "latest", sourceType: "module" }));
  } catch {
    pending.push(parse(code, { ecmaVersion: "latest", sourceType: "commonjs" }));
  }
  for (let value = pending.pop(); value; value = pending.pop()) {
    if ("type" in value) yield value as AnyNode;
    for (const child of Object.values(value)) {
      if (child && typeof child === "object") pending.push(child);
    }
  }
}
