/** Has Babel parse the desugarer's output, and gives those nodes their places in the source. */
import { desugar } from "../../compile/desugar/desugar.ts";
import type { ElementForm } from "../../compile/desugar/element-form.ts";
import type { ParsedSource } from "../../syntax/nodes.ts";
import { syntaxError } from "../../text/errors.ts";
import { lastAtOrBefore } from "../../text/integers.ts";
import { lineStarts } from "../../text/lines.ts";
import { OffsetMap } from "../../text/offset-map.ts";
import type { Api, Node, ParserOptions, Position, Tree } from "./api.ts";
import { filenameOf } from "./read.ts";

/** By `(0, …)` a literal is found in the tree. Nor can it be taken for a typed arrow's parameter. */
function marked(form: ElementForm, elementEnds: Map<number, number>): ElementForm {
  return {
    prelude: "",
    frame(element) {
      elementEnds.set(element.node.start, element.node.end);
      const frame = form.frame(element);
      if (!element.isExpression) return frame;
      return { ...frame, open: `(0, ${frame.open}`, close: `${frame.close})` };
    },
  };
}

const isNode = (value: unknown): value is Node =>
  typeof (value as Partial<Node> | undefined)?.type === "string";

/** What coverage tools would count, had it a place. */
const counted = ["ArrowFunctionExpression", "ConditionalExpression"];

export class Expressions {
  /** The statements that the expressions need at the top of the file. */
  readonly prelude: Node[];
  private readonly api: Api;
  private readonly options: ParserOptions;
  private readonly offsets: OffsetMap;
  /** By the start of each element. */
  private readonly elementEnds = new Map<number, number>();
  private readonly lines: number[];
  private readonly marks = new Map<number, Node>();
  /** A comment can be attached to two nodes. */
  private readonly placed = new Set<Node>();

  constructor(api: Api, options: ParserOptions, parsed: ParsedSource, form: ElementForm) {
    this.api = api;
    this.options = options;
    this.lines = lineStarts(parsed.source);
    const { code, offsets } = desugar(parsed, marked(form, this.elementEnds), OffsetMap.identity());
    this.offsets = offsets as OffsetMap;
    api.types.traverseFast(this.parseOutput(code, parsed.source), (node) => {
      if (this.insideMark(node)) this.marks.set(this.offsets.toSource(node.start), node);
    });
    this.prelude = this.parse(form.prelude).program.body;
    for (const statement of this.prelude) this.unplace(statement);
  }

  /** What replaces the outermost literal at `offset`. */
  at(offset: number): Node | undefined {
    const mark = this.marks.get(offset);
    return mark && this.place(this.insideMark(mark) as Node);
  }

  private parse(code: string): Tree {
    const fromTheTop = { startIndex: 0, startLine: 1, startColumn: 0 };
    return this.api.parseSync(code, {
      configFile: false,
      babelrc: false,
      browserslistConfigFile: false,
      parserOpts: { ...this.options, ...fromTheTop, createParenthesizedExpressions: false },
    });
  }

  /** Finds the early errors that Babel does not look for in JSX, as in `<yield.a />`. */
  private parseOutput(code: string, source: string): Tree {
    try {
      return this.parse(code);
    } catch (error) {
      const { message, pos } = error as Error & { pos?: number };
      const [, reason] = /^unknown: (.*) \(\d+:\d+\)/.exec(message) ?? [];
      if (pos === undefined || !reason) throw error;
      const offset = this.offsets.toSource(pos);
      throw syntaxError(source, filenameOf(this.options), { offset, reason });
    }
  }

  /** Whether the desugarer wrote all of a node in one go, so that it holds nothing of the user's. */
  private isWritten({ start, end }: Node): boolean {
    return !this.offsets.pieceAt(start).copied && this.offsets.isOnePiece(start, end);
  }

  private endInSource(end: number): number {
    const last = this.offsets.toSource(end - 1);
    return (!this.offsets.pieceAt(end - 1).copied && this.elementEnds.get(last)) || last + 1;
  }

  private insideMark(node: Node): Node | undefined {
    if (node.type !== "SequenceExpression") return undefined;
    const [zero, expression] = node.expressions as [Node, Node];
    return zero.type === "NumericLiteral" && this.isWritten(zero) ? expression : undefined;
  }

  private unplace(root: Node): void {
    const { traverseFast, removeProperties } = this.api.types;
    traverseFast(root, (node) => removeProperties(node, { preserveComments: true }));
  }

  private position(offset: number): Required<Position> {
    const { startLine = 1, startColumn = 0 } = this.options;
    const line = lastAtOrBefore(this.lines, offset);
    const column = offset - (this.lines[line] as number) + (line === 0 ? startColumn : 0);
    return { line: line + startLine, column, index: offset + firstIndex(this.options) };
  }

  /** Moves a node and all below it to the source, and takes out the marks. */
  private place(node: Node): Node {
    if (this.placed.has(node)) return node;
    const expression = this.insideMark(node);
    if (expression) return this.place(this.api.types.inheritsComments(expression, node));
    if (counted.includes(node.type) && this.isWritten(node)) {
      this.unplace(node);
      return node;
    }
    this.placed.add(node);
    const offset = this.offsets.toSource(node.start);
    const start = this.position(offset);
    // An empty part of a template may have no character of its own.
    const end = this.position(Math.max(offset, this.endInSource(node.end)));
    Object.assign(node, { start: start.index, end: end.index });
    Object.assign(node.loc as object, { start, end });
    if (node.range) node.range = [node.start, node.end];
    for (const [field, value] of Object.entries(node)) {
      if (isNode(value)) node[field] = this.place(value);
      else if (Array.isArray(value)) {
        node[field] = value.map((item) => (isNode(item) ? this.place(item) : item));
      }
    }
    return node;
  }
}

/** The `start` that Babel gives to the source's first character. */
export function firstIndex({ startIndex, startLine = 1, startColumn = 0 }: ParserOptions): number {
  return startIndex ?? (startLine === 1 ? startColumn : 0);
}
