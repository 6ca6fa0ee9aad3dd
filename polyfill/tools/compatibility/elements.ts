/** Reads the elements back from compiled code, and says how two compilers' elements differ. */
import {
  type Node,
  type ObjectProperty,
  type ObjectPropertyKind,
  parseSync,
  Visitor,
} from "oxc-parser";

/** What other compilers are told to call for an element, and to pass for a fragment. */
export const factory = "$element";
export const fragment = "$fragment";

/** One thing that an element holds. A string's `value` is its JSON. */
export interface Part {
  kind: "tag" | "attribute" | "child";
  name?: string;
  value: string;
}

export type Element = Part[];

/** Literals by value and references by name. Other expressions are printed in too many ways. */
function describe(node: Node | null | undefined): string {
  switch (node?.type) {
    case "Literal":
      return typeof node.value === "string" ? JSON.stringify(node.value) : String(node.value);
    case "Identifier":
      return node.name === fragment ? '""' : node.name;
    case "ThisExpression":
      return "this";
    case "MemberExpression":
      return `${describe(node.object)}.${describe(node.property)}`;
    case "SpreadElement":
      return `...${describe(node.argument)}`;
    default:
      return "{…}";
  }
}

function childParts(value: Node): Part[] {
  const children = value.type === "ArrayExpression" ? value.elements : [value];
  const name = value.type === "ArrayExpression" ? "in a list" : "alone";
  return children.map((child) => ({ kind: "child", name, value: describe(child) }));
}

function propertyParts(property: ObjectPropertyKind): Part[] {
  if (property.type === "SpreadElement") return spreadParts(property.argument);
  const { key, value } = property;
  const name = key.type === "Literal" ? String(key.value) : describe(key);
  if (name === "children") return childParts(value);
  return [{ kind: "attribute", name, value: describe(value) }];
}

/** Compilers may write a spread object literal in place, and pass a lone spread as the props. */
function spreadParts(props: Node | undefined): Part[] {
  if (props?.type === "ObjectExpression") return props.properties.flatMap(propertyParts);
  if (describe(props) === "null") return [];
  return [{ kind: "attribute", value: `...${describe(props)}` }];
}

function element(tag: Node | undefined, props: Node | undefined): Element {
  return [{ kind: "tag", value: describe(tag) }, ...spreadParts(props)];
}

/** The calls and object literals, each after those within it. Unlike acorn, Oxc reads decorators. */
function nodesOf(code: string): Node[] {
  const { program, errors } = parseSync("output.js", code, { preserveParens: false });
  if (errors[0]) throw new Error(`Cannot read a compiler's output: ${errors[0].message}`);
  const nodes: Node[] = [];
  const add = (node: Node): number => nodes.push(node);
  new Visitor({ "CallExpression:exit": add, "ObjectExpression:exit": add }).visit(program);
  return nodes;
}

/** The elements in the output of a compiler that calls `factory`. */
export function elementsOfCalls(code: string): Element[] {
  return nodesOf(code).flatMap((node) => {
    if (node.type !== "CallExpression" || describe(node.callee) !== factory) return [];
    const [tag, props, ...elements] = node.arguments;
    const list: Node = { type: "ArrayExpression", elements, start: node.start, end: node.end };
    const [first, second] = elements;
    const isList = second !== undefined || first?.type === "SpreadElement";
    return [[...element(tag, props), ...(first ? childParts(isList ? list : first) : [])]];
  });
}

/** The elements in the polyfill's output: literals, and calls of an arrow that adds the tag last. */
export function elementsOfLiterals(code: string): Element[] {
  function tagOf(node: Node): ObjectProperty | undefined {
    if (node.type !== "ObjectExpression") return undefined;
    return node.properties.find(
      (property): property is ObjectProperty =>
        property.type === "Property" &&
        property.computed &&
        code.slice(property.key.start, property.key.end).includes('.for("jsx")'),
    );
  }
  const nodes = nodesOf(code);
  const calls = new Map<Node, Node>();
  for (const node of nodes) {
    if (node.type !== "CallExpression" || node.callee.type !== "ArrowFunctionExpression") continue;
    const { body, params } = node.callee;
    const [, props] = params;
    if (props && tagOf(body) && describe(params[0]) === describe(tagOf(body)?.value)) {
      calls.set(node, body);
    }
  }
  const templates = new Set(calls.values());
  return nodes.flatMap((node) => {
    if (node.type === "CallExpression" && calls.has(node)) {
      return [element(node.arguments[0], node.arguments[1])];
    }
    const tag = tagOf(node);
    if (!tag || node.type !== "ObjectExpression" || templates.has(node)) return [];
    const properties = node.properties.filter((property) => property !== tag);
    return [element(tag.value, { ...node, properties })];
  });
}

export const unexplained = "Unexplained";

export interface Difference {
  cause: string;
  ours: string;
  theirs: string;
}

/** Two strings differ by a cause if they are the same once `undo` is applied to both. */
const knownCauses: { cause: string; kind: Part["kind"]; undo(text: string): string }[] = [
  {
    cause: "CR LF in a quoted attribute is kept",
    kind: "attribute",
    undo: (text) => text.replace(/\r\n?/g, "\n"),
  },
  {
    cause: "A line break in a quoted attribute, with the white space after it, becomes a space",
    kind: "attribute",
    undo: (text) => text.replace(/\n\s+/g, " "),
  },
  {
    cause: "A tab within text becomes a space",
    kind: "child",
    undo: (text) => text.replaceAll("\t", " "),
  },
  {
    cause: "Other white space is trimmed from text, such as a no-break space or &#32;",
    kind: "child",
    undo: (text) => text.trim(),
  },
];

function causeOf(ours?: Part, theirs?: Part): string {
  if (!ours || ours.kind !== theirs?.kind || ours.name !== theirs.name) return unexplained;
  if (![ours, theirs].every(({ value }) => value.startsWith('"'))) return unexplained;
  const known = knownCauses.find(
    ({ kind, undo }) =>
      kind === ours.kind && undo(JSON.parse(ours.value)) === undo(JSON.parse(theirs.value)),
  );
  return known?.cause ?? unexplained;
}

function show(part?: Part): string {
  return part ? [part.kind, part.name, part.value].filter(Boolean).join(" ") : "nothing";
}

export function differences(ours: Element[], theirs: Element[]): Difference[] {
  if (ours.length !== theirs.length) {
    return [{ cause: unexplained, ours: `${ours.length} elements`, theirs: `${theirs.length}` }];
  }
  return ours.flatMap((parts, index) => {
    const others = theirs[index] ?? [];
    return Array.from({ length: Math.max(parts.length, others.length) }, (_, place) => ({
      cause: causeOf(parts[place], others[place]),
      ours: show(parts[place]),
      theirs: show(others[place]),
    })).filter((pair) => pair.ours !== pair.theirs);
  });
}
