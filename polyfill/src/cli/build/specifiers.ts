import querystring from "node:querystring";
import type { AnyNode } from "acorn";
import type { Edit } from "../../compile/edit.ts";
import { loweredMeta, unwrapImport } from "../../compile/to-commonjs.ts";
import { nodesOf } from "../../compile/tree.ts";
import { jsonEdits } from "./json-imports.ts";
import { outputName } from "./paths.ts";

/** What a specifier must become, if it cannot stay. */
export type Link = (specifier: string, kind: "import" | "require") => string | undefined;

/** A stretch of literal text in an expression, or null for a part that is computed. */
type Piece = { start: number; end: number } | null;

const relativeSpecifier = /^\.\.?\//;
const relativeURL = /^(?![\w+.-]+:)[^/]/;

function readNodes(code: string): AnyNode[] {
  try {
    return /\b(?:import|export|require)\b/.test(code) ? [...nodesOf(code)] : [];
  } catch (error) {
    // Node may know syntax that acorn does not. Such a file is kept, unless it clearly cannot run.
    if (!/\.(?:[jt]sx|[cm]?ts)["'`?#]/.test(code)) return [];
    throw new Error(`Cannot rewrite its imports: ${(error as Error).message}`);
  }
}

/** The expression with which `node` names another file, if it does. */
function specifierOf(node: AnyNode, code: string): AnyNode | null | undefined {
  if ("source" in node) return node.source;
  if (node.type !== "CallExpression" && node.type !== "NewExpression") return undefined;
  const text = (part?: AnyNode) =>
    part ? code.slice(part.start, part.end).replace(loweredMeta, "import.meta") : "";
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

/** For one value that `node`'s specifier can have: its edits, and its text after them. */
function rewrite(node: AnyNode, branch: AnyNode, code: string, link: Link): [Edit[], string] {
  const { start, end } = branch;
  const value = constantValue(branch);
  const isRequire = code.startsWith("require", node.start);
  const isUrl = node.type === "NewExpression";
  const asksForFolder = !isRequire && node.type === "CallExpression" && /[./]$/.test(value ?? "");
  const linked = value && !isUrl && !asksForFolder ? relink(value, isRequire, link) : undefined;
  if (linked === undefined || linked === value) {
    const edits = extensionEdits(branch, isUrl ? relativeURL : relativeSpecifier, code);
    return [edits, code.slice(start + 1, end - 1)];
  }
  const text = /['"`\\$]/.test(linked)
    ? JSON.stringify(linked)
    : code[start] + linked + code[start];
  return [[{ start, end, text }], linked];
}

/** The edits that let plain Node follow each specifier. */
export function specifierEdits(code: string, link: Link, mayImportLowered: boolean): Edit[] {
  return readNodes(code).flatMap((node) => {
    const specifier = specifierOf(node, code);
    if (!specifier) return [];
    const results = branchesOf(specifier).map((branch) => rewrite(node, branch, code, link));
    const edits = results.flatMap(([some]) => some);
    const all = (pattern: RegExp): boolean => results.every(([, text]) => pattern.test(text));
    if ("source" in node && all(/\.json$/)) return [...edits, ...jsonEdits(node, code)];
    const unwraps = mayImportLowered && node.type === "ImportExpression" && all(relativeSpecifier);
    return unwraps ? [...edits, unwrapImport(node.end)] : edits;
  });
}
