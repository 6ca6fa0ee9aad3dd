// Checks the code in the editor, and makes it ready for the frame. Lines keep their numbers.
import { type Identifier, type Literal, type Node, type Program, parse } from "acorn";
import { simple } from "acorn-walk";
import { desugar } from "../../src/compile/desugar/desugar.ts";
import { objectLiteralForm } from "../../src/compile/desugar/object-literal.ts";
import { parseProgram, scan } from "../../src/syntax/scan.ts";
import { positionAt } from "../../src/text/lines.ts";
import { type Edit, insertion, splice } from "../../src/text/splicer.ts";
import {
  cannotImport,
  filename,
  type Implementation,
  loopGuard,
  offeredModules,
} from "./protocol.ts";

function nameOf(node: Identifier | Literal): string {
  return node.type === "Identifier" ? node.name : String(node.value);
}

/** Throws at the first import that cannot be met. An engine's own error would have no place. */
function checkImports(program: Program, source: string): void {
  function fail({ start }: Node, message: string): never {
    throw Object.assign(new SyntaxError(message), positionAt(source, start));
  }

  for (const statement of program.body) {
    if (!("source" in statement) || !statement.source) continue;
    const from = nameOf(statement.source);
    const offered = offeredModules.get(from);
    if (!offered) fail(statement.source, cannotImport(from));
    for (const specifier of "specifiers" in statement ? statement.specifiers : []) {
      if (specifier.type === "ImportNamespaceSpecifier") continue;
      const name =
        specifier.type === "ImportDefaultSpecifier"
          ? "default"
          : nameOf(specifier.type === "ImportSpecifier" ? specifier.imported : specifier.local);
      if (Object.hasOwn(offered, name)) continue;
      fail(
        specifier,
        `${from} has no export "${name}". It has ${Object.keys(offered).join(", ")}.`,
      );
    }
  }
}

/** The walker knows no JSX, so this takes desugared code, whose columns are not the source's. */
function checkImportCalls(program: Program, code: string): void {
  simple(program, {
    ImportExpression({ source }) {
      if (source.type !== "Literal" || offeredModules.has(nameOf(source))) return;
      const { line } = positionAt(code, source.start);
      throw Object.assign(new SyntaxError(cannotImport(nameOf(source))), { line });
    },
  });
}

function exportsDefault({ body }: Program): boolean {
  return body.some((statement) => {
    if (statement.type === "ExportNamedDeclaration") {
      return statement.specifiers.some(({ exported }) => nameOf(exported) === "default");
    }
    if (statement.type === "ExportAllDeclaration" && statement.exported) {
      return nameOf(statement.exported) === "default";
    }
    return statement.type === "ExportDefaultDeclaration";
  });
}

/** Makes the last expression statement the default export, unless there is one. */
function valueExport(program: Program, code: string): Edit[] {
  const last = program.body.findLast(({ type }) => type === "ExpressionStatement");
  if (!last || exportsDefault(program)) return [];
  return [
    insertion(last.start, ";export default ("),
    insertion(code[last.end - 1] === ";" ? last.end - 1 : last.end, ");"),
  ];
}

function loopGuards(program: Program): Edit[] {
  const insertions: Edit[] = [];
  const guard = ({ body }: { body: Node }) => {
    insertions.push(insertion(body.start, `{${loopGuard}();`), insertion(body.end, "}"));
  };
  simple(program, {
    WhileStatement: guard,
    DoWhileStatement: guard,
    ForStatement: guard,
    ForInStatement: guard,
    ForOfStatement: guard,
  });
  return insertions;
}

export interface Prepared {
  /** For the visitor to read. */
  desugared: string;
  /** For the frame to run. */
  program: string;
}

/**
 * Throws a SyntaxError with a line. Code for the native engine is checked here too, since the
 * polyfill's messages explain more than an engine's.
 */
export function prepare(source: string, implementation: Implementation): Prepared {
  const tree = parseProgram(source, filename, "module");
  checkImports(tree, source);
  const scanned = scan(source, { filename, sourceType: "module", typescript: false });
  // Written as for a script: a module's cached symbol is harder to read.
  const desugared = desugar(scanned, objectLiteralForm({ ...scanned, sourceType: "script" })).code;
  const plainTree = parse(desugared, { ecmaVersion: "latest", sourceType: "module" });
  checkImportCalls(plainTree, desugared);
  if (implementation === "native") {
    return { desugared, program: splice({ code: source }, valueExport(tree, source)).code };
  }
  const edits = [...loopGuards(plainTree), ...valueExport(plainTree, desugared)];
  const { code } = splice({ code: desugared }, edits);
  return { desugared, program: `${code}\n//# sourceURL=${filename}` };
}
