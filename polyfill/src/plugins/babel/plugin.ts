/**
 * Babel parses the file as it is, and each element is then replaced by what the desugarer makes of
 * its text. Desugaring in the parser's place would be shorter, but tools that only parse use the same
 * configuration: Jest would write the result back into a test along with an inline snapshot.
 */
import { objectLiteralForm } from "../../compile/desugar/object-literal.ts";
import { reactForm } from "../../compile/desugar/react-form.ts";
import { unusedName } from "../../compile/desugar/symbol.ts";
import { type Warning, warningFor } from "../../compile/other-libraries.ts";
import type { ParsedSource, Span } from "../../syntax/nodes.ts";
import { isPositioned, type PositionedSyntaxError } from "../../text/errors.ts";
import { kindOf } from "../../text/file-kinds.ts";
import { checkReactOnly } from "../options.ts";
import type { Api, File, Node, Parse, ParserOptions, Path, Tree } from "./api.ts";
import { Expressions, firstIndex } from "./expressions.ts";
import { filenameOf, findLiterals, parseIfRefused } from "./read.ts";
import { replaceRebuilt } from "./rebuilt-elements.ts";

export interface Options {
  /** Makes elements that React takes as they are, with no call of `toReact`. */
  react?: boolean | undefined;
}

const notInSource =
  "native-jsx: the tree holds JSX that is not in the source text. Give Babel the text that the tree was parsed from.";

const warnedOf = new Set<string>();

/** Babel has no way of its own to warn, and knows of no build. So this warns once in a process. */
function warnOnce(warning: Warning | undefined): void {
  if (!warning || warnedOf.has(warning.library)) return;
  warnedOf.add(warning.library);
  console.warn(`native-jsx: ${warning.message}`);
}

/** A factory of `jest.mock` may use an outer variable only if its name starts with "mock". */
function allowInMockFactories({ types }: Api, { ast }: File, parsed: ParsedSource): void {
  if (!parsed.source.includes("mock") || !parsed.readTokens().texts.includes("mock")) return;
  const name = unusedName(parsed);
  types.traverseFast(ast, (node) => {
    if (node.type === "Identifier" && node.name === name) node.name = `mock${name}`;
  });
}

/** The trees in which stand-ins take the place of JSX that Babel's parser refuses. */
const withStandIns = new WeakSet<Tree>();

/** React Compiler reads JSX, and does so as Babel's visit of a file begins. */
function isForReactCompiler({ ast, opts }: File): boolean {
  return opts.plugins.some(({ key }) => key === "react-forget") && !withStandIns.has(ast);
}

type Replace = (path: Path) => void;

interface FileState {
  replace?: Replace | undefined;
}

/** Replaces every element now, or gives a function that replaces each as Babel visits it. */
function replaceJsx(
  api: Api,
  file: File,
  react: boolean,
  isForBundler: boolean,
): Replace | undefined {
  const { ast, code, opts } = file;
  const offsetOf = (index: number): number => index - firstIndex(opts.parserOpts);
  const typeParameters: Span[] = [];
  let holdsJsx = false;
  api.types.traverseFast(ast, ({ type, start, end }: Node) => {
    holdsJsx ||= type === "JSXElement" || type === "JSXFragment";
    if (type !== "TypeParameterDeclaration") return;
    typeParameters.push({ start: offsetOf(start), end: offsetOf(end) });
  });
  if (!holdsJsx) return undefined;

  const { sourceType } = ast.program;
  const parsed = findLiterals(code, opts.parserOpts, sourceType, typeParameters);
  warnOnce(warningFor(parsed, opts.filename ?? filenameOf(opts.parserOpts), { react }));
  const treeShakable = isForBundler && sourceType === "module";
  const form = react
    ? reactForm(parsed, { treeShakable })
    : objectLiteralForm(parsed, treeShakable);
  const expressions = new Expressions(api, { ...opts.parserOpts, sourceType }, parsed, form);
  if (react && isForReactCompiler(file)) {
    return (path) => {
      // Any sooner, TypeScript's preset would drop the import as unused.
      file.path.unshiftContainer("body", expressions.prelude.splice(0));
      replaceRebuilt(api, path, form, code);
    };
  }
  file.path.traverse({
    "JSXElement|JSXFragment"(path: Path) {
      const expression = expressions.at(offsetOf(path.node.start));
      if (!expression) throw new Error(notInSource);
      path.replaceWith(expression);
    },
  });
  ast.program.body.unshift(...expressions.prelude);
  allowInMockFactories(api, file, parsed);
  // TypeScript's preset must see that a tag uses an import, and a type argument no longer does.
  file.scope.crawl();
  return undefined;
}

/** Once a file is parsed, Babel puts its name before every message. */
function inBabelsStyle({ reason, line, column }: PositionedSyntaxError, file: File): Error {
  const loc = { start: { line, column: column - 1 } };
  return file.buildCodeFrameError({ loc }, `${reason} (${line}:${column - 1})`);
}

export default function nativeJSX(babel: object, options: Options = {}): { name: string } {
  const api = babel as Api;
  api.assertVersion("^7.22.0 || ^8.0.0");
  const react = checkReactOnly(options, "Babel's overrides");
  const isForBundler = api.caller((caller) => caller?.supportsStaticESM === true);
  const plugin = {
    name: "native-jsx",
    manipulateOptions(_: unknown, { plugins, sourceFileName = "" }: ParserOptions): void {
      if (kindOf(sourceFileName)?.jsx !== false) plugins.push("jsx");
    },
    parserOverride(source: string, parserOptions: ParserOptions, parse: Parse): Tree | undefined {
      const tree = parseIfRefused(source, parserOptions, parse);
      if (tree) withStandIns.add(tree);
      return tree;
    },
    // Ahead of every visitor, so that no preset takes the JSX for React's.
    pre(this: FileState, file: File): void {
      try {
        this.replace = replaceJsx(api, file, react, isForBundler);
      } catch (error) {
        throw isPositioned(error) ? inBabelsStyle(error, file) : error;
      }
    },
    visitor: {
      // A preset for React acts only as the visit leaves an element.
      "JSXElement|JSXFragment"(path: Path, { replace }: FileState): void {
        replace?.(path);
      },
    },
  };
  return plugin;
}
