import { lineStarts } from "../../text/lines.ts";
import { reasons, unclosedValue } from "../error-messages.ts";
import { DecodeJSXCharacterReferences, JSXStringValue } from "../static-semantics.ts";
import type { InternalParserClass, TokenType } from "./acorn-internals.ts";

const textRun = /[^<>{}]*/y;

/**
 * Replaces acorn-jsx's tokenizer with the spec's lexical grammar. `Plain` is the parser below
 * acorn-jsx. It reads all that is not inside JSX, so no token of plain JavaScript can change.
 */
export function withJsxTokens(
  Base: InternalParserClass,
  Plain: InternalParserClass,
): InternalParserClass {
  const { tokTypes: tt, isIdentifierStart, isIdentifierChar } = Base.acorn;
  const { jsxName, jsxText, jsxTagStart, jsxTagEnd } = Base.acornJsx.tokTypes;
  const { tc_oTag, tc_cTag, tc_expr } = Base.acornJsx.tokContexts;
  const readPlainToken = Plain.prototype.readToken;

  // Each is one character long, so `>=`, `>>` and `/=` never form.
  const tagPunctuators = Array.from({ length: 128 }, (): TokenType | undefined => undefined);
  for (const [character, type] of [
    ["<", jsxTagStart],
    [">", jsxTagEnd],
    ["/", tt.slash],
    ["=", tt.eq],
    [".", tt.dot],
    [":", tt.colon],
    ["{", tt.braceL],
  ] as const) {
    tagPunctuators[character.charCodeAt(0)] = type;
  }

  return class extends Base {
    jsx_onlyTokenizes = false;

    override readToken(code: number): void {
      const context = this.curContext();
      if (context === tc_expr) this.jsx_readChildToken();
      else if (context === tc_oTag || context === tc_cTag) this.jsx_readTagToken(code);
      else readPlainToken.call(this, code);
    }

    // acorn guesses whether `/` starts a regular expression, and cannot take a wrong yes back. So
    // the parser decides, unless there is none, as with `Parser.tokenizer`.
    override readToken_slash(): void {
      if (!this.jsx_onlyTokenizes) this.exprAllowed = false;
      super.readToken_slash();
    }

    override getToken(): unknown {
      this.jsx_onlyTokenizes = true;
      return super.getToken();
    }

    jsx_readChildToken(): void {
      textRun.lastIndex = this.pos;
      textRun.test(this.input);
      if (textRun.lastIndex > this.pos) {
        const raw = this.jsx_advanceTo(textRun.lastIndex);
        this.finishToken(jsxText, DecodeJSXCharacterReferences(raw));
        return;
      }
      const character = this.input.charAt(this.pos++);
      if (character === "<") this.finishToken(jsxTagStart);
      else if (character === "{") this.finishToken(tt.braceL);
      // `>` or `}`. The parser reports it, as it knows which element is open.
      else this.finishToken(tt.relational, character);
    }

    jsx_readTagToken(code: number): void {
      const punctuator = code < 128 ? tagPunctuators[code] : undefined;
      if (punctuator) {
        this.pos++;
        this.finishToken(punctuator);
      } else if (isIdentifierStart(code, true)) {
        this.jsx_readName();
      } else if (code === 0x22 || code === 0x27) {
        const character = this.input.charAt(this.pos);
        const closingQuote = this.input.indexOf(character, this.pos + 1);
        if (closingQuote < 0) this.raise(this.pos, unclosedValue(this.pos, character).reason);
        this.finishToken(tt.string, JSXStringValue(this.jsx_advanceTo(closingQuote + 1)));
      } else {
        this.jsx_rejectInTag(String.fromCodePoint(code));
      }
    }

    jsx_readName(): void {
      let code = this.fullCharCodeAtPos();
      while (isIdentifierChar(code, true) || code === 0x2d) {
        this.pos += code > 0xffff ? 2 : 1;
        code = this.fullCharCodeAtPos();
      }
      this.finishToken(jsxName, this.input.slice(this.start, this.pos));
    }

    jsx_rejectInTag(character: string): never {
      const { input, pos } = this;
      if (input.startsWith("<!--", pos - 1)) this.raise(pos - 1, reasons.htmlComment);
      if (input.startsWith("\\u", pos)) this.raise(pos, reasons.escape);
      if (this.type === tt.eq) this.raise(pos, reasons.bareValue);
      if (this.type === jsxTagStart) this.raise(pos, reasons.lessThanInText);
      this.raise(pos, `Unexpected ${JSON.stringify(character)} in a tag.`);
    }

    /** Consumes text that may span lines. */
    jsx_advanceTo(end: number): string {
      const text = this.input.slice(this.pos, end);
      if (this.options.locations) {
        const starts = lineStarts(text);
        this.curLine += starts.length - 1;
        if (starts.length > 1) this.lineStart = this.pos + (starts.at(-1) ?? 0);
      }
      this.pos = end;
      return text;
    }
  };
}
