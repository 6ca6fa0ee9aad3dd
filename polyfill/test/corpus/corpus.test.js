import { parse } from "acorn";
import { full } from "acorn-walk";
import { parse as parseJsx, transform } from "native-jsx/transform";
import ts from "typescript";
import { expect, test } from "vitest";
import { corpus } from "../../bench/corpus.ts";
import { scan } from "../../dist/syntax/scan.js";
import { literalsOfTree, scannedLiterals } from "../transform/literals.js";

const files = corpus("tsx");

const isTagKey = ({ computed, key }) =>
  computed && key.type === "ConditionalExpression" && key.consequent.name === "$jsx";

/** Literals by value and references by name. Other expressions are printed in too many ways. */
function describeExpression(node) {
  if (node.type === "Literal") return { value: node.value };
  if (node.type === "Identifier") return node.name;
  if (node.type === "SpreadElement") return ["...", describeExpression(node.argument)];
  if (node.type !== "MemberExpression" || node.computed) return "expression";
  return [describeExpression(node.object), node.property.name];
}

function describeProperties(properties) {
  return properties.flatMap((property) => {
    if (property.type !== "SpreadElement") {
      const { key, value } = property;
      const name = key.name ?? key.value;
      const isList = name === "children" && value.type === "ArrayExpression";
      return [[name, isList ? value.elements.map(describeExpression) : describeExpression(value)]];
    }
    // TypeScript writes a spread object literal in place.
    return property.argument.type === "ObjectExpression"
      ? describeProperties(property.argument.properties)
      : [describeExpression(property)];
  });
}

/** The tag and properties of one of our object literals, or of a call that defines the tag last. */
function readLiteral(node) {
  if (node.type === "CallExpression" && node.callee.body?.properties?.some(isTagKey)) {
    return [node.arguments[0], node.arguments[1].properties];
  }
  const tag = node.type === "ObjectExpression" && node.properties.find(isTagKey);
  if (!tag || tag.value.name === "tag") return undefined;
  return [tag.value, node.properties.filter((property) => property !== tag)];
}

function readCall(node) {
  if (node.type !== "CallExpression" || node.callee.name !== "$element") return undefined;
  const [tag, props, ...children] = node.arguments;
  const value = children.length > 1 ? { type: "ArrayExpression", elements: children } : children[0];
  return [
    tag.name === "$fragment" ? { type: "Literal", value: "" } : tag,
    [...(props.properties ?? []), ...(value ? [{ key: { name: "children" }, value }] : [])],
  ];
}

/** Throws unless `code` is plain JavaScript. */
function elementsOf(code, read) {
  const elements = [];
  full(parse(code, { ecmaVersion: "latest", sourceType: "module" }), (node) => {
    const element = read(node);
    if (element) elements.push([describeExpression(element[0]), describeProperties(element[1])]);
  });
  return elements;
}

const compilerOptions = {
  jsx: "react",
  jsxFactory: "$element",
  jsxFragmentFactory: "$fragment",
  target: "esnext",
  module: "esnext",
};

test("the corpus is whole, and the other compiler is TypeScript 5.9", () => {
  expect(files).toHaveLength(849);
  expect(ts.versionMajorMinor).toBe("5.9");
});

test("tags, attributes and text are TypeScript's", { timeout: 600_000 }, () => {
  let count = 0;
  for (const { name, source } of files) {
    const { outputText } = ts.transpileModule(source, { fileName: name, compilerOptions });
    const expected = elementsOf(outputText, readCall);
    count += expected.length;
    const { code } = transform(source, { filename: name });
    expect.soft(elementsOf(code, readLiteral), name).toEqual(expected);
  }
  expect(count).toBe(16_116);
});

test("the scanner reads the files as the reference parser does", () => {
  for (const { name, source } of corpus("jsx")) {
    const scanned = scannedLiterals(source, { sourceType: "module", typescript: false });
    expect.soft(scanned, name).toEqual(literalsOfTree(parseJsx(source), source));
  }
});

test("no file looks too deep for Oxc", () => {
  const suspicious = files.filter(({ name: filename, source }) => {
    const { scanner } = scan(source, { filename, sourceType: "module", typescript: true });
    return scanner.deepNestingAt() !== undefined;
  });
  expect(suspicious.map(({ name }) => name)).toEqual([]);
});
