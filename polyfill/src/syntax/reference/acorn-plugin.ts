import type { Parser } from "acorn";
import acornJsx from "acorn-jsx";
import type { InternalParserClass } from "./acorn-internals.ts";
import { withJsxGrammar } from "./grammar.ts";
import { withJsxTokens } from "./tokenizer.ts";

/** For `Parser.extend(acornPlugin)`. It includes acorn-jsx. */
export function acornPlugin(Base: typeof Parser): typeof Parser {
  const internal = (parser: typeof Parser): InternalParserClass => parser as never;
  const Plain = internal(Base);
  const Jsx = withJsxGrammar(withJsxTokens(internal(acornJsx()(Base)), Plain));
  // acorn-jsx's version is never needed here, and would cost stack at every level of nesting.
  Jsx.prototype.parseExprAtom = Plain.prototype.parseExprAtom;
  return Jsx as never;
}
