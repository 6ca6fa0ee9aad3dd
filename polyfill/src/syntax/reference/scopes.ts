import type { InternalParserClass, Scope } from "./acorn-internals.ts";

const longList = 64;

/** Gives a list of names constant-time `indexOf`, of which acorn asks only whether it is -1. */
function index(names: string[]): void {
  if (!(names.length > longList) || Object.hasOwn(names, "indexOf")) return;
  const seen = new Set<string>();
  let indexed = 0;
  names.indexOf = (name) => {
    for (; indexed < names.length; indexed++) seen.add(names[indexed] as string);
    return seen.has(name) ? 0 : -1;
  };
}

function indexLongLists(scope: Scope): void {
  index(scope.var);
  index(scope.lexical);
  index(scope.functions);
}

export function withIndexedScopes(Base: InternalParserClass): InternalParserClass {
  return class extends Base {
    // acorn searches a scope's names for each new one, which is quadratic.
    override declareName(name: string, bindingType: number, offset: number): void {
      super.declareName(name, bindingType, offset);
      indexLongLists(this.currentScope());
    }
  };
}
