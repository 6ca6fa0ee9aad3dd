import { type Node, parseSync, Visitor } from "oxc-parser";

/** A place in the source, and the ways through it that no test has taken yet. */
export interface Probe {
  file: string;
  line: number;
  text: string;
  missing: Set<string>;
}

/** The global function that instrumented code calls with a probe's index and the way it went. */
export const recorder = "recordCoverage";

const helpers = `
function __condition(id, value) { ${recorder}(id, value ? "true" : "false"); return value; }
function* __completion(id, steps) {
  let way = "abrupt";
  try { const value = yield* steps(); way = "normal"; return value; } finally { ${recorder}(id, way); }
}`;

/**
 * Adds to `probes` each statement, each condition and operand of `&&`, `||` and `??`, and each
 * `Q(…)`. A coverage tool would not see that last one, the spec's `?`, as the branch that it is.
 */
export function instrument(file: string, source: string, probes: Probe[]): string {
  const insertions: { offset: number; text: string; order: number }[] = [];

  function wrap({ start, end }: Node, ways: string[], open: (id: number) => string, close: string) {
    const line = source.slice(0, start).split("\n").length;
    const text = source.slice(start, end).split("\n")[0] as string;
    const id = probes.push({ file, line, text, missing: new Set(ways) }) - 1;
    // Nodes are visited from the outside in, and so close in the opposite order.
    insertions.push({ offset: start, text: open(id), order: id });
    insertions.push({ offset: end, text: close, order: -id - 1 });
  }
  const statement = (node: Node): void =>
    wrap(node, ["reached"], (id) => `{ ${recorder}(${id}, "reached"); `, " }");
  function condition(node: Node | null): void {
    if (node?.type === "LogicalExpression") [node.left, node.right].forEach(condition);
    else if (node) wrap(node, ["true", "false"], (id) => `__condition(${id}, `, ")");
  }
  const tested = ({ test }: { test: Node | null }): void => condition(test);

  new Visitor({
    ExpressionStatement: statement,
    ReturnStatement: statement,
    IfStatement: tested,
    WhileStatement: tested,
    ForStatement: tested,
    ConditionalExpression: tested,
    LogicalExpression({ right }) {
      wrap(right, ["reached"], (id) => `(${recorder}(${id}, "reached"), `, ")");
    },
    CallExpression(node) {
      if (node.callee.type !== "Identifier" || node.callee.name !== "Q") return;
      const open = (id: number): string => `(yield* __completion(${id}, function* () { return `;
      wrap(node, ["normal", "abrupt"], open, " }))");
    },
  }).visit(parseSync(file, source).program);

  let output = "";
  let copied = 0;
  for (const { offset, text } of insertions.sort(
    (a, b) => a.offset - b.offset || a.order - b.order,
  )) {
    output += source.slice(copied, offset) + text;
    copied = offset;
  }
  return output + source.slice(copied) + helpers;
}
