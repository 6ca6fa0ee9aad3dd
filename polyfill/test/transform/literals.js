/** The JSX of a source as the scanner reads it and as a parser does, in one form. */
import { scan } from "../../dist/syntax/scan.js";

const isLiteral = ({ type }) => type === "JSXElement" || type === "JSXFragment";
const span = (node) => node && [node.start, node.end];

function describe(node, source) {
  const part = (each) => {
    if (isLiteral(each)) return describe(each, source);
    if (each.type === "JSXAttribute") return [span(each.name), each.value && part(each.value)];
    return [each.type, span(each), each.expression?.type === "JSXEmptyExpression"];
  };
  const isIndentation = ({ type, start, end }) =>
    type === "JSXText" &&
    /^[ \t]*[\n\r\u2028\u2029][ \t\n\r\u2028\u2029]*$/.test(source.slice(start, end));
  const { name, attributes = [], typeArguments } = node.openingElement ?? {};
  return {
    span: span(node),
    names: [span(name), span(node.closingElement?.name), span(typeArguments ?? undefined)],
    attributes: attributes.map(part),
    children: node.children.filter((child) => !isIndentation(child)).map(part),
  };
}

export function scannedLiterals(source, options) {
  const { literals } = scan(source, { filename: "scanned", ...options });
  return literals.map((literal) => describe(literal, source));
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
  return literals.sort((a, b) => a.start - b.start).map((node) => describe(node, source));
}
