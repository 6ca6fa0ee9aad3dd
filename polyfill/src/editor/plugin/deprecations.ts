import type { Node, Program, TypeScript } from "./tsserver-api.ts";

/** Whether an object literal in the file, such as an element's attributes, sets what is deprecated. */
export function setsDeprecated(ts: TypeScript, program: Program, fileName: string): boolean {
  const checker = program.getTypeChecker();
  function visit(node: Node): boolean {
    const properties = ts.isObjectLiteralExpression(node) ? node.properties : [];
    const expected = properties.length > 0 ? checker.getContextualType(node) : undefined;
    const isFound = properties.some(({ name }) => {
      return expected?.getProperty(name?.text ?? "")?.declarations?.some(ts.getJSDocDeprecatedTag);
    });
    return isFound || Boolean(ts.forEachChild(node, visit));
  }
  const tree = program.getSourceFile(fileName);
  return tree !== undefined && visit(tree);
}
