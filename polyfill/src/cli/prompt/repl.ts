/** Imported before Node starts its own REPL, to which this adds JSX and TypeScript. */
import { createInterface } from "node:readline";
import repl, { type REPLEval, type REPLServer, type ReplOptions } from "node:repl";
import { PassThrough } from "node:stream";
import type { AnyNode, ImportDeclaration } from "acorn";
import { runOxc } from "../../syntax/oxc/oxc.ts";
import { parseAs } from "../../syntax/reference/parse.ts";
import { isPositioned } from "../../text/errors.ts";
import { type Edit, insertion, splice } from "../../text/splicer.ts";
import { compileEntry } from "./entry.ts";

function firstError(code: string): number {
  const { diagnostics } = runOxc(code, { lang: "tsx", sourceType: "module" });
  const offset = Math.min(...diagnostics.map((diagnostic) => diagnostic.offset));
  const [before, after] = [code.slice(0, offset), code.slice(offset)];
  // Oxc cannot read `<a />.b`, but it can read `<a />+x.b`.
  const followsElement = before.trimEnd().endsWith(">") && /^(?:[.[(`]|\?\.)/.test(after);
  return followsElement ? firstError(`${before}+x${after}`) - 2 : offset;
}

/** What ends each token that can hold a line break: a template, a comment, a string and JSX text. */
const tokenEnds = ["`", "*/", '"', "'", "<"];

/** Whether nothing is wrong before the end of the entry, so that more lines may complete it. */
function isUnfinished(entry: string): boolean {
  const end = entry.trimEnd().length;
  const offset = firstError(entry);
  if (offset >= end) return offset !== Infinity;
  return tokenEnds.some((text) => firstError(entry + text) >= end);
}

function asDynamicImport(node: ImportDeclaration, text: (node: AnyNode) => string): string {
  const attributes = `{ with: { ${node.attributes.map(text).join(", ")} } }`;
  const load = `await import(${text(node.source)}, ${attributes})`;
  const declarations = node.specifiers.map((specifier) => {
    const { name } = specifier.local;
    if (specifier.type === "ImportNamespaceSpecifier") return `${name} = ${load}`;
    const key = specifier.type === "ImportSpecifier" ? text(specifier.imported) : "default";
    return `{ ${key}: ${name} } = ${load}`;
  });
  return declarations.length > 0 ? `var ${declarations.join(", ")};` : `void ${load};`;
}

/** An entry is a script. So imports come first, as `import()`, and `export` is dropped. */
function asScript(code: string, entry: string): string {
  const text = ({ start, end }: AnyNode): string => code.slice(start, end);
  const statements = parseAs(code, "module").program?.body ?? [];
  const edits = statements.flatMap((node): Edit[] => {
    const { start, end } = node;
    if (node.type === "ImportDeclaration") {
      return [insertion(0, asDynamicImport(node, text)), { start, end, text: ";" }];
    }
    // `import type` leaves a "use strict", which the REPL would print.
    const directive = node.type === "ExpressionStatement" && node.directive;
    if (directive === "use strict" && !entry.includes(directive)) return [{ start, end, text: "" }];
    if (node.type !== "ExportNamedDeclaration" || node.source) return [];
    return [{ start, end: node.declaration?.start ?? end, text: ";" }];
  });
  return splice({ code }, edits).code;
}

/** As in Node, `{ a: 1 }` is an object if it can be, and otherwise a block. */
function readingsOf(entry: string): string[] {
  const mayBeObject = entry.trimStart().startsWith("{") && !entry.trimEnd().endsWith(";");
  return mayBeObject ? [`(${entry})`, entry] : [entry];
}

function compile(entry: string, name: string): string {
  const options = { name, format: "any", nodeArgs: process.execArgv, keepsImports: true } as const;
  return asScript(compileEntry(entry, options).code, entry).trimEnd();
}

/** To TypeScript `function f()` is complete, as an overload. But its body may be on the next line. */
function lacksBody(entry: string, name: string): boolean {
  try {
    const [first] = parseAs(compile(`${entry}{}`, name), "script").program?.body ?? [];
    return first?.type === "FunctionDeclaration";
  } catch {
    // `declare function` can have none.
    return false;
  }
}

/** The code for Node. It throws `Recoverable` to ask for another line. */
function translate(entry: string, name: string): string {
  let failure: unknown;
  for (const reading of readingsOf(entry)) {
    try {
      const code = compile(reading, name);
      if (code || !lacksBody(entry, name)) return `${code}\n`;
      failure = new repl.Recoverable(new SyntaxError("The function has no body."));
    } catch (error) {
      failure = error;
    }
  }
  if (!isPositioned(failure)) throw failure;
  const mayGoOn =
    isUnfinished(entry) || (readingsOf(entry).length > 1 && isUnfinished(`(${entry}`));
  // A plain one, as Node would list the properties of ours.
  const error = new SyntaxError(failure.message);
  throw mayGoOn ? new repl.Recoverable(error) : error;
}

/** From a pipe, Node would start each entry at once, even while the one before it awaits. */
function feedLineByLine(server: REPLServer, input: PassThrough): void {
  const lines = createInterface({ input: process.stdin })[Symbol.asyncIterator]();
  let isWaiting = false;
  async function feed(): Promise<void> {
    // One line may show the prompt several times, as `.load` does.
    if (isWaiting) return;
    isWaiting = true;
    const { done, value } = await lines.next();
    isWaiting = false;
    if (done) input.end();
    else input.write(`${value}\n`);
  }
  const { displayPrompt } = server;
  server.displayPrompt = (preserveCursor) => {
    displayPrompt.call(server, preserveCursor);
    void feed();
  };
  void feed();
}

const { start } = repl;

// Node calls this for its own REPL, which then keeps its history, previews and settings.
repl.start = (options) => {
  repl.start = start;
  const input = process.stdin.isTTY ? undefined : new PassThrough();
  const server = start({
    ...(options as ReplOptions),
    ...(input && { input, output: process.stdout }),
  });
  const evaluate = server.eval;
  const evaluateEntry: REPLEval = (entry, context, name, done) => {
    let code: string;
    try {
      code = translate(entry, name);
    } catch (error) {
      return done(error as Error, undefined);
    }
    evaluate.call(server, code, context, name, done);
  };
  Object.assign(server, { eval: evaluateEntry });
  if (input) feedLineByLine(server, input);
  return server;
};
