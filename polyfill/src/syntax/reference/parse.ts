/** The reference parser: acorn with acorn-jsx, corrected to the spec. */
import { type AnyNode, type Options, Parser, type Program } from "acorn";
import type { Diagnostic } from "../../text/errors.ts";
import { reasons } from "../error-messages.ts";
import { outOfStack } from "../limits.ts";
import type { SourceType, Span } from "../nodes.ts";
import type { InternalParserClass, Scope } from "./acorn-internals.ts";
import type { JsxParser } from "./grammar.ts";
import { acornPlugin } from "./grammar.ts";

const Base: InternalParserClass<JsxParser> = Parser.extend(
  withIndexedScopes as never,
  acornPlugin,
) as never;

class ReferenceParser extends Base {
  operands = new Set<number>();

  override readRegexp(): void {
    this.operands.add(this.start);
    super.readRegexp();
  }

  override jsx_parseLiteral(): Span {
    this.operands.add(this.start);
    return super.jsx_parseLiteral();
  }
}

export interface Verdict {
  sourceType: SourceType;
  /** Where a regular expression or a JSX literal starts, as far as the parser got. */
  operands: Set<number>;
  program?: Program;
  diagnostic?: Diagnostic;
}

interface AcornError extends SyntaxError {
  pos: number;
  openedAt?: number;
}

const needsModule = /may appear only with 'sourceType: module'|'import.meta' outside a module/;

function toDiagnostic({ message, pos, openedAt }: AcornError): Diagnostic {
  if (message.startsWith("Not enough stack space")) return outOfStack(pos);
  if (needsModule.test(message)) return { offset: pos, reason: reasons.moduleSyntax };
  return { offset: pos, reason: message.replace(/ \(\d+:\d+\)$/, ""), openedAt };
}

export function parseAs(source: string, sourceType: SourceType, locations = false): Verdict {
  // acorn knows a hashbang only at offset 0.
  const input = source.startsWith("\uFEFF#!") ? `\uFEFF//${source.slice(3)}` : source;
  const options: Options = { ecmaVersion: "latest", sourceType, locations };
  const parser = new ReferenceParser(options, input);
  const { operands } = parser;
  try {
    return { sourceType, operands, program: parser.parse() };
  } catch (error) {
    if (!(error instanceof SyntaxError && "pos" in error)) throw error;
    return { sourceType, operands, diagnostic: toDiagnostic(error as AcornError) };
  }
}

const wrapperVariables = new Set(["exports", "require", "module", "__filename", "__dirname"]);

/** In CommonJS that would clash with a parameter of the function that Node wraps the file in. */
function redeclaresWrapperVariable(statement: AnyNode): boolean {
  const isLexical =
    statement.type === "ClassDeclaration" ||
    (statement.type === "VariableDeclaration" && statement.kind !== "var");
  return isLexical && BoundNames(statement).some((name) => wrapperVariables.has(name));
}

/** Node's syntax detection: a file is CommonJS unless it is valid only as a module. */
export function parseAsCommonJSOrModule(source: string): Verdict {
  const asCommonJS = parseAs(source, "commonjs");
  if (asCommonJS.program && !asCommonJS.program.body.some(redeclaresWrapperVariable)) {
    return asCommonJS;
  }
  const asModule = parseAs(source, "module");
  // The goal under which the parser got further is the one that the author meant.
  const reach = ({ diagnostic }: Verdict): number => diagnostic?.offset ?? Number.POSITIVE_INFINITY;
  return !asModule.diagnostic || reach(asModule) > reach(asCommonJS) ? asModule : asCommonJS;
}

/** The names that a variable or class declaration, or a pattern in one, binds. */
export function BoundNames(node: AnyNode | null): string[] {
  switch (node?.type) {
    case "Identifier":
      return [node.name];
    case "VariableDeclaration":
      return node.declarations.flatMap(({ id }) => BoundNames(id));
    case "ClassDeclaration":
      return BoundNames(node.id);
    case "ObjectPattern":
      return node.properties.flatMap(BoundNames);
    case "ArrayPattern":
      return node.elements.flatMap(BoundNames);
    case "Property":
      return BoundNames(node.value);
    case "AssignmentPattern":
      return BoundNames(node.left);
    case "RestElement":
      return BoundNames(node.argument);
    default:
      return [];
  }
}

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

function withIndexedScopes(Base: InternalParserClass): InternalParserClass {
  return class extends Base {
    // acorn searches a scope's names for each new one, which is quadratic.
    override declareName(name: string, bindingType: number, offset: number): void {
      super.declareName(name, bindingType, offset);
      indexLongLists(this.currentScope());
    }
  };
}
