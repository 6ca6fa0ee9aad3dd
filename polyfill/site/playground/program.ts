import { type Node, parse } from "acorn";
import { simple } from "acorn-walk";
import { desugar as replaceLiterals } from "../../src/compile/desugar/desugar.ts";
import { objectLiteralForm } from "../../src/compile/desugar/object-literal.ts";
import { parseProgram, scan } from "../../src/syntax/scan.ts";
import { checkImports, nameOf } from "./check-imports.ts";
import { exportValue, type Insertion, insert } from "./insertions.ts";
import { filename, loopGuard } from "./messages.ts";

/** Reads a module, but writes it as for a script: a module's cached symbol is harder to read. */
export function desugar(source: string): string {
  checkImports(parseProgram(source, filename, "module"), source);
  const parsed = scan(source, { filename, sourceType: "module", typescript: false });
  return replaceLiterals(parsed, objectLiteralForm({ ...parsed, sourceType: "script" }));
}

/**
 * Makes desugared code ready for the frame: its last expression becomes the default export, unless
 * it has one, and every loop gets a guard. Lines keep their numbers.
 */
export function prepareProgram(code: string): string {
  const program = parse(code, { ecmaVersion: "latest", sourceType: "module" });
  const insertions: Insertion[] = [];
  const guard = ({ body }: { body: Node }) => {
    insertions.push([body.start, `{${loopGuard}();`], [body.end, "}"]);
  };
  let exportsDefault = false;
  simple(program, {
    WhileStatement: guard,
    DoWhileStatement: guard,
    ForStatement: guard,
    ForInStatement: guard,
    ForOfStatement: guard,
    ExportDefaultDeclaration() {
      exportsDefault = true;
    },
    ExportNamedDeclaration({ specifiers }) {
      exportsDefault ||= specifiers.some(({ exported }) => nameOf(exported) === "default");
    },
    ExportAllDeclaration({ exported }) {
      if (exported) exportsDefault ||= nameOf(exported) === "default";
    },
  });
  const last = program.body.findLast((statement) => statement.type === "ExpressionStatement");
  if (last && !exportsDefault) insertions.push(...exportValue(code, last.start, last.end));
  return `${insert(code, insertions)}\n//# sourceURL=${filename}`;
}
