import querystring from "node:querystring";
import { type AnyNode, type Identifier, type Literal, parse } from "acorn";
import { prepend } from "../../compile/commonjs.ts";
import { loweredMeta, unwrapImport } from "../../compile/lower.ts";
import { scan } from "../../syntax/scan.ts";
import { isPlainJavaScript, kindOf } from "../../text/file-kinds.ts";
import { type Edit, insertion } from "../../text/splicer.ts";
import { outputName } from "./paths.ts";

/** What a specifier must become, if it cannot stay. */
export type Link = (specifier: string, kind: "import" | "require") => string | undefined;

/** A stretch of literal text in an expression, or null for a part that is computed. */
type Piece = { start: number; end: number } | null;

const relativeSpecifier = /^\.\.?\//;
const relativeURL = /^(?![\w+.-]+:)[^/]/;

function parseEither(code: string): AnyNode {
  try {
    return parse(code, { ecmaVersion: "latest", sourceType: "module" });
  } catch {
    return parse(code, { ecmaVersion: "latest", sourceType: "commonjs" });
  }
}

/** Whether a string or a template follows `import`, `from` or `(`, and names a file that is renamed. */
function namesSource(code: string): boolean {
  const options = {
    filename: "",
    sourceType: "module",
    typescript: false,
    tolerant: true,
  } as const;
  const tokens = scan(code, options).readTokens();
  return tokens.texts.some((text, at) => {
    const [path = ""] = tokens.valueAt(at).split(/[?#]/);
    const isSpecifier =
      ["import", "from"].includes(tokens.at(at - 1)) ||
      (tokens.is(at - 1, "(") &&
        ["import", "require", "resolve", "URL"].includes(tokens.at(at - 2)));
    return /^["'`]/.test(text) && isSpecifier && kindOf(path) && !isPlainJavaScript(path);
  });
}

/** Every node of the code, in no order. */
function readNodes(code: string): AnyNode[] {
  if (!/\b(?:import|export|require)\b/.test(code)) return [];
  let pending: object[];
  try {
    pending = [parseEither(code)];
  } catch (error) {
    // Node may know syntax that acorn does not. Such a file is kept, unless it clearly cannot run.
    if (!namesSource(code)) return [];
    throw new Error(`Cannot rewrite its imports: ${(error as Error).message}`);
  }
  const nodes: AnyNode[] = [];
  for (let value = pending.pop(); value; value = pending.pop()) {
    if ("type" in value) nodes.push(value as AnyNode);
    for (const child of Object.values(value)) {
      if (child && typeof child === "object") pending.push(child);
    }
  }
  return nodes;
}

/** Such as "import.meta.url". Empty for any other kind of expression. */
function dottedName(node: AnyNode | undefined): string {
  if (node?.type === "Identifier") return node.name === loweredMeta ? "import.meta" : node.name;
  if (node?.type === "MetaProperty") return `${node.meta.name}.${node.property.name}`;
  if (node?.type !== "MemberExpression" || node.computed) return "";
  return `${dottedName(node.object)}.${dottedName(node.property)}`;
}

/** The expression with which `node` names another file, if it does. */
function specifierOf(node: AnyNode): AnyNode | null | undefined {
  if ("source" in node) return node.source;
  if (node.type !== "CallExpression" && node.type !== "NewExpression") return undefined;
  const callee = dottedName(node.callee);
  const namesFile =
    ["require", "require.resolve", "import.meta.resolve"].includes(callee) ||
    (callee === "URL" && dottedName(node.arguments[1]) === "import.meta.url");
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
  const isRequire = "callee" in node && dottedName(node.callee).startsWith("require");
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

const attribute = '{ type: "json" }';

/** Node wants an attribute for JSON, and gives it no export but the default. */
function jsonEdits(node: AnyNode, code: string): Edit[] {
  if (node.type === "ImportExpression") {
    return node.options ? [] : [insertion(node.source.end, `, { with: ${attribute} }`)];
  }
  if (!("attributes" in node) || !node.source || node.attributes.length > 0) return [];
  const { start, source } = node;
  const withAttribute = insertion(source.end, ` with ${attribute}`);
  const data = `$json${start}`;
  const member = (key: Identifier | Literal): string => {
    const name = key.type === "Identifier" ? key.name : key.value;
    return name === "default" ? data : `${data}[${JSON.stringify(name)}]`;
  };
  const clauses = "specifiers" in node ? node.specifiers : [];
  if (clauses.every(({ type }) => type === "ImportDefaultSpecifier")) return [withAttribute];

  const statements = clauses.map((clause, index) => {
    if (clause.type === "ExportSpecifier") {
      const name = code.slice(clause.exported.start, clause.exported.end);
      const local = `${data}_${index}`;
      return `const ${local} = ${member(clause.local)}; export { ${local} as ${name} };`;
    }
    if (clause.type === "ImportSpecifier") {
      return `const ${clause.local.name} = ${member(clause.imported)};`;
    }
    const isDefault = clause.type === "ImportDefaultSpecifier";
    return `const ${clause.local.name} = ${isDefault ? data : `{ ...${data}, default: ${data} }`};`;
  });
  const lineEnds = code.slice(start, source.start).replace(/[^\n]/g, "");
  return [
    // Imports are hoisted, so what stands for them must come before all other code.
    prepend(code, statements.join(" ")),
    { start, end: source.start, text: `import ${data} from ${lineEnds}` },
    withAttribute,
  ];
}

/** The edits that let plain Node follow each specifier. */
export function specifierEdits(code: string, link: Link, mayImportLowered: boolean): Edit[] {
  return readNodes(code).flatMap((node) => {
    const specifier = specifierOf(node);
    if (!specifier) return [];
    const results = branchesOf(specifier).map((branch) => rewrite(node, branch, code, link));
    const edits = results.flatMap(([some]) => some);
    const all = (pattern: RegExp): boolean => results.every(([, text]) => pattern.test(text));
    if ("source" in node && all(/\.json$/)) return [...edits, ...jsonEdits(node, code)];
    const unwraps = mayImportLowered && node.type === "ImportExpression" && all(relativeSpecifier);
    return unwraps ? [...edits, unwrapImport(node.end)] : edits;
  });
}
