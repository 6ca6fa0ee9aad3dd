import { dirname } from "node:path";
import { parseSync } from "oxc-parser";
import { transformSync } from "oxc-transform";
import { corpus, type Extension, toJSX } from "./corpus.ts";
import type { SourceFile } from "./workers/transform.ts";
import type { Workspace } from "./workspace.ts";

const importsPerModule = 4;

/** The file without its imports and exports, unless a statement cannot stand in a function. */
function asFunctionBody({ name, source }: SourceFile): string | undefined {
  let body = "";
  let position = 0;
  for (const node of parseSync(name, source).program.body) {
    const inner = "declaration" in node ? node.declaration : node;
    if (inner?.type === "TSModuleDeclaration" || (inner && "declare" in inner && inner.declare)) {
      return undefined;
    }
    if (!/^(?:Import|Export)/.test(node.type)) continue;
    body += source.slice(position, node.start);
    position = node.end;
    if (!inner || inner === node) continue;
    const text = source.slice(inner.start, inner.end);
    body += node.type === "ExportDefaultDeclaration" ? `void (${text});` : text;
  }
  return body + source.slice(position);
}

/** `count` real files that hold JSX, evenly spread over the corpus. */
function realCode(count: number): string[] {
  const bodies = corpus("tsx")
    .filter(({ source }) => /<\/|\/>/.test(source))
    .flatMap((file) => asFunctionBody(file) ?? []);
  return Array.from(
    { length: count },
    (_, index) => bodies[Math.floor(((index + 0.5) * bodies.length) / count)] as string,
  );
}

// The factory for peers is a global, which spares them the import of a runtime.
const mainCode = `
const key = Symbol.for("jsx");
globalThis.h = (tag, props, ...children) => ({ ...props, children, [key]: tag });
const show = ({ [key]: tag, id, children: [text, list] }) => [tag, id, text, list.map(show)];
console.log(JSON.stringify(show(tree())));
`;

type Specifier = (module: number) => string;

function moduleAt(index: number, bodies: string[], specifier: Specifier): string {
  const children = Array.from(
    { length: importsPerModule },
    (_, n) => index * importsPerModule + n + 1,
  ).filter((child) => child < bodies.length);
  return `${children.map((n) => `import { tree as tree${n} } from "${specifier(n)}";\n`).join("")}
export function neverCalled() {\n${bodies[index]}\n}
export const tree = () => <li id={${index}}>module {[${children.map((n) => `tree${n}()`)}]}</li>;
${index ? "" : mainCode}`;
}

export interface Program {
  folder: string;
  entry: string;
  files: SourceFile[];
  /** Whether imports have no extension, and every other one goes through an alias. */
  aliased: boolean;
}

/**
 * Writes a program whose modules form a tree. Each makes one element, and holds a real file in a
 * function that is never called: the packages' own imports could not run here.
 */
export function writeProgram(
  workspace: Workspace,
  count: number,
  extension: Extension | "js",
  { aliased = false } = {},
): Program {
  const specifier: Specifier = (n) =>
    aliased ? `${n % 2 ? "@" : "."}/${n}` : `./${n}.${extension}`;
  const bodies = realCode(count);
  const files = bodies.map((_, index) => {
    const tsx = { name: `${index}.tsx`, source: moduleAt(index, bodies, specifier) };
    if (extension !== "js") return extension === "tsx" ? tsx : toJSX(tsx);
    const jsx = { runtime: "classic", pragma: "h" } as const;
    return { name: `${index}.js`, source: transformSync(tsx.name, tsx.source, { jsx }).code };
  });
  const write = (name: string, text: string) =>
    workspace.write(`programs/${count}-${extension}${aliased ? "-aliased" : ""}/${name}`, text);
  for (const { name, source } of files) write(name, source);
  const paths = aliased ? { "@/*": ["./*"] } : undefined;
  const compilerOptions = { jsx: "react", jsxFactory: "h", allowJs: true, paths };
  const folder = dirname(write("tsconfig.json", JSON.stringify({ compilerOptions })));
  return { folder, entry: `0.${extension}`, files, aliased };
}
