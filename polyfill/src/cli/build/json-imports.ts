import type { AnyNode, Identifier, Literal } from "acorn";
import type { Edit } from "../../compile/edit.ts";

const attribute = '{ type: "json" }';

/** Node wants an attribute for JSON, and gives it no export but the default. */
export function jsonEdits(node: AnyNode, code: string): Edit[] {
  const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });
  if (node.type === "ImportExpression") {
    return node.options ? [] : [insert(node.source.end, `, { with: ${attribute} }`)];
  }
  if (!("attributes" in node) || !node.source || node.attributes.length > 0) return [];
  const { start, source } = node;
  const withAttribute = insert(source.end, ` with ${attribute}`);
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
      return `; const ${local} = ${member(clause.local)}; export { ${local} as ${name} }`;
    }
    if (clause.type === "ImportSpecifier") {
      return `; const ${clause.local.name} = ${member(clause.imported)}`;
    }
    const isDefault = clause.type === "ImportDefaultSpecifier";
    return `; const ${clause.local.name} = ${isDefault ? data : `{ ...${data}, default: ${data} }`}`;
  });
  const lineEnds = code.slice(start, source.start).replace(/[^\n]/g, "");
  return [
    { start, end: source.start, text: `import ${data} from ${lineEnds}` },
    insert(source.end, `${withAttribute.text}${statements.join("")};`),
  ];
}
