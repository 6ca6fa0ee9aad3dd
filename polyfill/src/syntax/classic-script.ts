/** The early error that keeps markup from being a script: sec-jsx-statement-early-errors. */
import type { AnyNode, ExpressionStatement } from "acorn";
import { syntaxError } from "../text/errors.ts";
import { splice } from "../text/splicer.ts";
import type { ParsedSource } from "./nodes.ts";
import { parseAs } from "./reference/parse.ts";
import { scan } from "./scan.ts";

const reason =
  "In a classic script, a statement outside functions cannot begin with JSX. Put it in parentheses, or use a module.";

/** The statements and clauses directly within `node`, unless that is a function or a class. */
function partsOf(node: AnyNode): (AnyNode | null | undefined)[] {
  switch (node.type) {
    case "Program":
    case "BlockStatement":
      return node.body;
    case "IfStatement":
      return [node.consequent, node.alternate];
    case "SwitchStatement":
      return node.cases.flatMap((clause) => clause.consequent);
    case "TryStatement":
      return [node.block, node.handler?.body, node.finalizer];
    case "LabeledStatement":
    case "WithStatement":
    case "WhileStatement":
    case "DoWhileStatement":
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
      return [node.body];
    default:
      return [];
  }
}

function globalExpressionStatements(node: AnyNode): ExpressionStatement[] {
  if (node.type === "ExpressionStatement") return [node];
  return partsOf(node).flatMap((part) => (part ? globalExpressionStatements(part) : []));
}

/** Each element becomes a `0` at its place. It holds no global code, and may nest too deeply for acorn. */
function withoutElements({ source, literals }: ParsedSource): string {
  // The space keeps the 0 apart from a keyword before it.
  const edits = literals.map(({ start, end }) => ({ start, end, text: " 0".padEnd(end - start) }));
  return splice({ code: source }, edits).code;
}

/** Throws a positioned SyntaxError if a statement of the script's global code begins with JSX. */
export function checkClassicScript(source: string, filename: string): void {
  const scanned = scan(source, { filename, sourceType: "script", typescript: false });
  if (scanned.literals.length === 0) return;
  const { program, diagnostic } = parseAs(withoutElements(scanned), "script");
  if (diagnostic) throw syntaxError(source, filename, diagnostic);
  const elementStarts = new Set(scanned.literals.map(({ start }) => start));
  for (const statement of globalExpressionStatements(program as AnyNode)) {
    const offset = statement.start - 1;
    if (elementStarts.has(offset)) throw syntaxError(source, filename, { offset, reason });
  }
}
