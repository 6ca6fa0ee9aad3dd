import querystring from "node:querystring";
import { type AnyNode, type Program, parse } from "acorn";
import type { Edit } from "../../lower/edit.ts";
import { jsonEdits } from "./json-imports.ts";
import { outputName } from "./names.ts";

/** What a specifier must become, if it cannot stay. */
export type Link = (specifier: string, kind: "import" | "require") => string | undefined;

/** A stretch of literal text in an expression, or null for a part that is computed. */
type Piece = { start: number; end: number } | null;

const relativeSpecifier = /^\.\.?\//;
const relativeURL = /^(?![\w+.-]+:)[^/]/;

function parseOutput(code: string): Program {
  try {
    return parse(code, { ecmaVersion: "latest", sourceType: "module" });
  } catch (moduleError) {
    try {
      return parse(code, { ecmaVersion: "latest", sourceType: "commonjs" });
    } catch {
      throw new Error(`Cannot rewrite its imports: ${(moduleError as Error).message}`);
    }
  }
}

function* nodesOf(program: Program): Generator<AnyNode> {
  const pending: object[] = [program];
  for (let value = pending.pop(); value; value = pending.pop()) {
    if ("type" in value) yield value as AnyNode;
    for (const child of Object.values(value)) {
      if (child && typeof child === "object") pending.push(child);
    }
  }
}

/** The expression with which `node` names another file, if it does. */
function specifierOf(node: AnyNode, code: string): AnyNode | null | undefined {
  if ("source" in node) return node.source;
  if (node.type !== "CallExpression" && node.type !== "NewExpression") return undefined;
  const text = (part?: AnyNode) => (part ? code.slice(part.start, part.end) : "");
  const callee = text(node.callee);
  const namesFile =
    ["require", "require.resolve", "import.meta.resolve"].includes(callee) ||
    (callee === "URL" && text(node.arguments[1]) === "import.meta.url");
  return namesFile ? node.arguments[0] : undefined;
}

function piecesOf(node: AnyNode): Piece[] {
  if (node.type === "Literal") return [{ start: node.start + 1, end: node.end - 1 }];
  if (node.type === "TemplateLiteral")
    return node.quasis.flatMap((quasi) => [null, quasi]).slice(1);
  if (node.type === "BinaryExpression" && node.operator === "+") {
    return [...piecesOf(node.left), ...piecesOf(node.right)];
  }
  return [null];
}

const branchesOf = (node: AnyNode): AnyNode[] =>
  node.type === "ConditionalExpression"
    ? [node.consequent, node.alternate].flatMap(branchesOf)
    : [node];

/** Gives a relative specifier, even one that is partly computed, its file's new extension. */
function extensionEdits(specifier: AnyNode, relative: RegExp, code: string): Edit[] {
  const pieces = piecesOf(specifier);
  if (!pieces[0] || !relative.test(code.slice(pieces[0].start, pieces[0].end))) return [];
  // The extension stands before the query or fragment, or else at the very end.
  for (const piece of pieces) {
    if (!piece) continue;
    const text = code.slice(piece.start, piece.end);
    const path = text.replace(/[?#][^/]*$|\?.*/, "");
    if (path === text && piece !== pieces.at(-1)) continue;
    const dot = path.lastIndexOf(".");
    const renamed = outputName(path);
    if (renamed === path) break;
    return [{ start: piece.start + dot, end: piece.start + path.length, text: renamed.slice(dot) }];
  }
  return [];
}

function constantValue(node: AnyNode): string | undefined {
  if (node.type === "Literal" && typeof node.value === "string") return node.value;
  const isConstant = node.type === "TemplateLiteral" && node.expressions.length === 0;
  return (isConstant && node.quasis[0]?.value.cooked) || undefined;
}

/** The new value of a constant specifier, where the file that it means is known. */
function relink(value: string, isRequire: boolean, link: Link): string | undefined {
  if (isRequire) return link(value, "require");
  const [, name = "", suffix] = /^(.[^?#]*)(.*)$/s.exec(value) ?? [];
  const path = link(querystring.unescape(name), "import");
  return path && path.replace(/[%?#]/g, encodeURIComponent) + suffix;
}

// Node makes all that a lowered file exports its default.
const unwrapLowered = ".then((all) => (all.default?.__esModule ? all.default : all))";

/** The edits that let plain Node follow each specifier. `lowers` says if imported files are lowered. */
export function specifierEdits(code: string, link: Link, lowers: boolean): Edit[] {
  if (!/\b(?:import|export|require)\b/.test(code)) return [];
  const edits: Edit[] = [];
  for (const node of nodesOf(parseOutput(code))) {
    const specifier = specifierOf(node, code);
    if (!specifier) continue;
    const isRequire = code.startsWith("require", node.start);
    const isImport = "source" in node;
    const results = branchesOf(specifier).map((branch) => {
      const { start, end } = branch;
      const value = constantValue(branch);
      // A URL, and the folder that `import.meta.resolve` is asked for, are no modules.
      const namesModule =
        isImport || isRequire || (node.type === "CallExpression" && !/[./]$/.test(value ?? ""));
      const linked = value && namesModule ? relink(value, isRequire, link) : undefined;
      if (linked === undefined || linked === value) {
        const relative = node.type === "NewExpression" ? relativeURL : relativeSpecifier;
        edits.push(...extensionEdits(branch, relative, code));
        return value ?? code.slice(start + 1, end - 1);
      }
      const text = /['"`\\$]/.test(linked)
        ? JSON.stringify(linked)
        : code[start] + linked + code[start];
      edits.push({ start, end, text });
      return linked;
    });
    if (isImport && results.every((result) => /\.json$/.test(result))) {
      edits.push(...jsonEdits(node, code));
    } else if (
      lowers &&
      node.type === "ImportExpression" &&
      relativeSpecifier.test(results[0] ?? "")
    ) {
      edits.push({ start: node.end, end: node.end, text: unwrapLowered });
    }
  }
  return edits;
}
