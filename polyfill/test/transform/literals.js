/** The JSX of a source as the scanner reads it and as a parser does, in one form. */
import { scan } from "../../dist/syntax/scan.js";

const isLiteral = ({ type }) => type === "JSXElement" || type === "JSXFragment";
const leafTypes = { Literal: "JSXString", JSXText: "JSXText", JSXExpressionContainer: "JSXBraces" };

const nameOf = (node) =>
  node.object
    ? `${nameOf(node.object)}.${node.property.name}`
    : node.namespace
      ? `${node.namespace.name}:${node.name.name}`
      : node.name;

/** An ESTree node as the scanner would make it. */
function asScanned(node, source) {
  const { type, start, end } = node;
  const convert = (part) => asScanned(part, source);
  if (type === "JSXAttribute") {
    const value = node.value ? convert(node.value) : undefined;
    return { type, start, end, name: nameOf(node.name), nameEnd: node.name.end, value };
  }
  if (node.expression?.type === "JSXEmptyExpression") return { type: "JSXEmptyBraces", start, end };
  if (!isLiteral(node)) return { type: leafTypes[type] ?? "JSXSpread", start, end };
  const isIndentation = ({ type, start, end }) =>
    type === "JSXText" &&
    /^[ \t]*[\n\r\u2028\u2029][ \t\n\r\u2028\u2029]*$/.test(source.slice(start, end));
  const { name, attributes = [], typeArguments: types } = node.openingElement ?? {};
  return {
    type: "JSXLiteral",
    start,
    end,
    name: name ? nameOf(name) : "",
    nameStart: name?.start ?? start,
    nameEnd: name?.end ?? start,
    closingNameStart: node.closingElement?.name.start ?? -1,
    typeArguments: types ? { start: types.start, end: types.end } : undefined,
    attributes: attributes.map(convert),
    children: node.children.filter((child) => !isIndentation(child)).map(convert),
  };
}

export function scannedLiterals(source, options) {
  return scan(source, { filename: "scanned", ...options }).literals;
}

export function literalsOfTree(program, source) {
  const literals = [];
  function visit(node, parentType) {
    const standsAlone = !/^JSX(?:Element|Fragment|Attribute)$/.test(parentType);
    if (isLiteral(node) && standsAlone) literals.push(node);
    for (const [key, child] of Object.entries(node)) {
      if (child && typeof child === "object" && key !== "loc")
        visit(child, node.type ?? parentType);
    }
  }
  visit(program, "");
  return literals.sort((a, b) => a.start - b.start).map((node) => asScanned(node, source));
}
