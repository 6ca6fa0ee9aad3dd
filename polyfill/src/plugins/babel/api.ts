/** The little of Babel 7 and 8 that the plugin uses. Their own types would tie it to one of them. */

export interface Position {
  line: number;
  column: number;
  index?: number;
}

/** A node or a comment. One that has no place in the source has no `loc`. */
export interface Node {
  type: string;
  start: number;
  end: number;
  loc?: { start: Position; end: Position } | undefined;
  [field: string]: unknown;
}

export interface Tree extends Node {
  program: Node & { sourceType: "module" | "script"; body: Node[] };
}

export interface ParserOptions {
  sourceType: "module" | "script" | "commonjs" | "unambiguous";
  plugins: (string | [string, object])[];
  sourceFileName?: string;
  startIndex?: number;
  startLine?: number;
  startColumn?: number;
}

export type Parse = (code: string, options: ParserOptions) => Tree;

export interface Path {
  node: Node;
  replaceWith(node: Node): void;
  unshiftContainer(list: "body", nodes: Node[]): void;
  addComment(place: "leading", text: string): void;
  getFunctionParent(): Path | null;
  /** Prints the node. */
  toString(): string;
  traverse(visitor: Record<string, (path: Path) => void>): void;
}

export interface File {
  ast: Tree;
  code: string;
  path: Path;
  scope: { crawl(): void };
  opts: { filename?: string | null; parserOpts: ParserOptions; plugins: { key: string }[] };
  buildCodeFrameError(node: { loc: { start: Position } }, message: string): Error;
}

export interface Api {
  assertVersion(range: string): void;
  caller<Value>(read: (caller?: { supportsStaticESM?: boolean }) => Value): Value;
  parseSync(code: string, options: object): Tree;
  template: {
    expression(code: string, options: object): (replacements: Record<string, Node>) => Node;
  };
  types: {
    identifier(name: string): Node;
    jsxExpressionContainer(expression: Node): Node;
    traverseFast(node: Node, visit: (node: Node) => void): void;
    removeProperties(node: Node, options: { preserveComments: boolean }): void;
    inheritsComments(node: Node, from: Node): Node;
  };
}

export function hasSyntax({ plugins }: ParserOptions, name: string): boolean {
  return plugins.some((plugin) => [plugin].flat()[0] === name);
}
