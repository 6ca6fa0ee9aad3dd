/** Runs the scanner on a file as Babel is set up to read it. */
import { defaultFilename } from "../../compile/compile.ts";
import { desugar } from "../../compile/desugar/desugar.ts";
import { objectLiteralForm } from "../../compile/desugar/object-literal.ts";
import type { ParsedSource, SourceType, Span } from "../../syntax/nodes.ts";
import { scan } from "../../syntax/scan.ts";
import { mayHoldJsx } from "../../syntax/scan-alone.ts";
import { isPositioned } from "../../text/errors.ts";
import { splice } from "../../text/splicer.ts";
import { hasSyntax, type Parse, type ParserOptions, type Tree } from "./api.ts";

export const filenameOf = (options: ParserOptions): string =>
  options.sourceFileName ?? defaultFilename;

/** Rewrites each of the `spans` that no other one holds. */
function rewrite(code: string, spans: readonly Span[], edit: (text: string) => string): string {
  const edits = spans.map(({ start, end }) => ({ start, end, text: edit(code.slice(start, end)) }));
  return splice({ code }, edits).code;
}

const blank = (text: string): string => text.replace(/./g, " ");

/** An element of the same length and with the same line ends. */
const standIn = (literal: string): string =>
  `<${blank(literal.slice(1, -1)).replace(" ", "a").replace(" ", "/")}>`;

/** Without its `typeParameters`, Flow has nothing that the scanner does not know from TypeScript. */
export function findLiterals(
  source: string,
  options: ParserOptions,
  sourceType: SourceType | "detect",
  typeParameters: Span[] = [],
): ParsedSource {
  const scanned = scan(rewrite(source, typeParameters, blank), {
    filename: filenameOf(options),
    sourceType,
    typescript: hasSyntax(options, "typescript") || hasSyntax(options, "flow"),
    findsTopLevel: true,
  });
  return { ...scanned, source };
}

/**
 * Steps in only where Babel's parser refuses the JSX. It then explains the error or, if there is
 * none, gives a tree in which the elements have stand-ins.
 */
export function parseIfRefused(
  source: string,
  options: ParserOptions,
  parse: Parse,
): Tree | undefined {
  if (!hasSyntax(options, "jsx") || !mayHoldJsx(source)) return undefined;
  try {
    parse(source, options);
    return undefined;
  } catch {
    // The scanner has the last word.
  }
  try {
    const goal = options.sourceType === "unambiguous" ? "detect" : options.sourceType;
    const parsed = findLiterals(source, options, goal);
    // The stand-ins would hide a mistake in braces.
    parse(desugar(parsed, objectLiteralForm(parsed)).code, options);
    return parse(rewrite(source, parsed.literals, standIn), options);
  } catch (error) {
    // Without a tree, Flow's type parameters look like faulty JSX.
    if (isPositioned(error) && !hasSyntax(options, "flow")) throw error;
    // The next parser reports the error, or knows the syntax.
    return undefined;
  }
}
