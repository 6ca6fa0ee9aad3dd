// Every place where engine262 is changed. It has no interface for new syntax, so each hook is one
// line, put after a piece of its text as it is bundled.
import { fileURLToPath } from "node:url";
import type {
  FunctionObject,
  ObjectValue,
  ParseNode,
  PlainEvaluator,
  Scope,
  ThrowCompletion,
} from "@engine262/engine262";

export const engineCommit = "d553e7b52501fbc47eae981c8d0fa7a5c26d0171";

interface Hook {
  /** Matches once in the engine. The line goes at the end of the match. */
  after: RegExp;
  line: string;
}

const hooks: Record<string, Hook> = {
  "PrimaryExpression : JSXElement or JSXFragment": {
    after: /^ {2}parsePrimaryExpression\(\) \{/m,
    line: "if (this.test(Token.LT)) return new jsx.JSXParser(this).PrimaryExpression();",
  },
  "Early Errors of a RelationalExpression": {
    after: /^ {6}node\.RelationalExpression = result;/m,
    line: "if (this.test(Token.LT)) jsx.rejectJSXBeforeLessThan(this, result);",
  },
  "Early Errors of an ExpressionStatement": {
    after: /^ {4}const startToken = this\.peek\(\);\n.*\n.* = this\.parseExpression\(\);/m,
    line: "if (startToken.type === Token.LT) jsx.rejectJSXStatementInScript(this, startToken);",
  },
  ContainsArguments: {
    after: /^function ContainsArguments\(node\) \{/m,
    line: "if (node.type === 'JSXMemberBase') return jsx.ContainsArguments(node) ? node : null;",
  },
  Evaluation: {
    after: /^ {2}switch \(node\.type\) \{(?=\n {4}\/\/ Language\n)/m,
    line: `case 'JSXSelfClosingElement': case 'JSXElement': case 'JSXFragment': case 'JSXText':
      return yield* jsx.completionOf(jsx.Evaluation(node));`,
  },

  // What the proposal uses of ECMA-262, and the engine lacks or keeps to itself.
  "ArrayAccumulation of a SpreadElement": {
    after: /^ArrayAccumulation\.section = .*/m,
    line: "export { ArrayAccumulation_SpreadElement as ArrayAccumulation };",
  },
  "eval code": {
    after: /^ {2}\}, \(\) => \{(?=\n {4}privateIdentifiers\.forEach)/m,
    line: "parser.isEvalCode = true;",
  },
  ReservedWord: {
    after: /^const isKeywordRaw = .*/m,
    line: "export { isKeywordRaw as isReservedWord };",
  },
  "%Symbol.for%": {
    after: /^ {2}realmRec\.Intrinsics\['%Symbol%'\] = symbolConstructor;/m,
    line: "realmRec.Intrinsics['%Symbol.for%'] = symbolConstructor.properties.get('for').Value;",
  },
  "HTML-like comments": {
    after: /^ {2}nextToken\(\) \{/m,
    line: "jsx.skipHTMLLikeComments(this);",
  },

  // Faults of the engine in plain JavaScript, which JSX would inherit.
  "`(1) => 1` is a SyntaxError, not a crash": {
    after: /^ {6}default:(?=\n {8}this\.addEarlyError\(Throw\.SyntaxError\('Unexpected token'\))/m,
    line: "this.unexpected(node);",
  },
  "`({ ...1 }) => 1` is a SyntaxError": {
    after: /^ {2}repurpose\(node, type, update\) \{/m,
    line: "if (type === 'BindingIdentifier' && !node.name) this.unexpected(node);",
  },
  "the expression body of an arrow function has no [Yield] parameter": {
    after: /^ {4}this\.scope\.with\(\{(?=\n {6}await: isAsync\n {4}\}, \(\) => \{\n {6}exprBody)/m,
    line: "yield: false,",
  },
  "a regular expression ends after its last code point": {
    after: /^ {6}endIndex: this\.position - 1,/m,
    line: "...{ endIndex: this.position },",
  },
  "columns count from the last line break of a comment": {
    after: /^ {6}this\.position = match\.index;\n.*\n {6}this\.columnOffset = this\.position;/m,
    line: "this.columnOffset = this.source.lastIndexOf(match[0], end) + match[0].length;",
  },
  "a template's substitution ends at a brace": {
    after: /^ {12}ExpressionList\.push\(this\.parseExpression\(\)\);/m,
    line: "if (!this.test(Token.RBRACE)) this.unexpected();",
  },
};

const extension = fileURLToPath(new URL("jsx/index.ts", import.meta.url));

function failChanged(detail: string): never {
  throw new Error(`engine262 has changed: ${detail}. Update test262/engine/hooks.ts.`);
}

export function addHooks(engine: string): string {
  const commit = /^ \* engine262 \S+ (\w+)$/m.exec(engine)?.[1];
  if (commit !== engineCommit) failChanged(`it is at ${commit}, not at ${engineCommit}`);
  let hooked = `import * as jsx from ${JSON.stringify(extension)};\n${engine}`;
  for (const [name, { after, line }] of Object.entries(hooks)) {
    const places = engine.split(after).length - 1;
    if (places !== 1) failChanged(`the hook "${name}" fits in ${places} places`);
    hooked = hooked.replace(after, (match) => `${match}\n${line}`);
  }
  return hooked;
}

declare module "@engine262/engine262" {
  export function ArrayAccumulation(
    spread: ParseNode.SpreadElement,
    array: ObjectValue,
    nextIndex: number,
  ): PlainEvaluator<number>;
  export function isReservedWord(name: string): boolean;
  export interface Intrinsics {
    "%Symbol.for%": FunctionObject;
  }
}

/** The members of the engine's parser that jsx/ uses. Several are not public. */
export interface EngineParser {
  source: string;
  position: number;
  line: number;
  /** Where the present line starts. */
  columnOffset: number;
  lineTerminatorBeforeNextToken: boolean;
  currentToken: InputElement | undefined;
  /** The parser looks one token ahead, and `position` is at the end of that token. */
  peekToken: InputElement;
  scope: Scope;
  isEvalCode?: true;
  next(): void;
  skipSpace(): void;
  skipLineComment(): void;
  parseAssignmentExpression(): ParseNode.AssignmentExpressionOrHigher;
  startNode(firstChild?: object): object;
  finishNode(node: object, type: string): unknown;
  raise(error: ThrowCompletion, place: object): never;
}

export interface InputElement {
  /** A number if an ordinary goal was in use, else the terminal symbol that it matches. */
  type: number | string;
  startIndex: number;
  endIndex: number;
  line: number;
  column: number;
}
