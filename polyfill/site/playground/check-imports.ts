import { getLineInfo, type Identifier, type Literal, type Node, type Program } from "acorn";
import { cannotImport, offeredModules } from "./offered-modules.ts";

export function nameOf(node: Identifier | Literal): string {
  return node.type === "Identifier" ? node.name : String(node.value);
}

/** Throws at the first import that cannot be met. The browser's own error would have no place. */
export function checkImports(program: Program, source: string): void {
  function fail({ start }: Node, message: string): never {
    const { line, column } = getLineInfo(source, start);
    throw Object.assign(new SyntaxError(message), { line, column: column + 1 });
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
