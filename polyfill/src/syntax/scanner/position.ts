/** What the last token says of the next: `<` and `/` are operators unless an operand begins. */

export const enum Next {
  Operand,
  Operator,
  /** Only a parser can tell. */
  Either,
  /** An operator, or after a line end perhaps a new statement, as after `let a`. */
  OperatorOnSameLine,
  /** A name that is no keyword, as after `.`. */
  PropertyName,
  /** What `afterWord` says. Most words are never looked up. */
  ByWord,
}

const beforeOperand =
  /^(?:case|default|delete|do|else|extends|in|instanceof|new|return|throw|typeof)$/;

export function afterWord(word: string, isModule: boolean, typescript: boolean): Next {
  if (beforeOperand.test(word)) return Next.Operand;
  if (word === "await" || word === "yield") return isModule ? Next.Operand : Next.Either;
  if (word === "void") return typescript ? Next.Either : Next.Operand;
  return word === "of" ? Next.Either : Next.OperatorOnSameLine;
}

/** What follows the `)` of `word (`. A statement follows that of `if (a)`. */
export function afterParentheses(word: string): Next {
  if (word === "if" || word === "for" || word === "while" || word === "with") return Next.Operand;
  // It may be `for await (`.
  return word === "await" ? Next.Either : Next.OperatorOnSameLine;
}

/** Words after which a line goes on, and words that go on with the line before. */
export const joinsLines = /^(?:as|satisfies|in|instanceof|extends|keyof|readonly|is|unique)$/;
