- include: shared/automatic-runtime.yaml
- cause: compiler
  reason: "`await` and `yield` are reserved at the top level of every file, even of a script."
  tests:
    - async/await-as-identifier.js: "Not compiled. SyntaxError: refused with status 1"
    - generators/yield-as-identifier.js: "Not compiled. SyntaxError: refused with status 1"
    - not-jsx/after-await-as-identifier.js: "Not compiled. SyntaxError: refused with status 1"
    - not-jsx/after-yield-as-identifier.js: "Not compiled. SyntaxError: refused with status 1"
    - tag/member-of-await-in-script.js: "Not compiled. SyntaxError: refused with status 1"
    - lookahead/not-jsx/after-await-as-name.js: "Not compiled. SyntaxError: refused with status 1"
    - lookahead/not-jsx/await-as-name-after-async-arrow.js: "Not compiled. SyntaxError: refused with status 1"
    - lookahead/not-jsx/await-as-name-in-nested-function.js: "Not compiled. SyntaxError: refused with status 1"
    - lookahead/not-jsx/after-yield-as-name.js: "Not compiled. SyntaxError: refused with status 1"
    - lookahead/not-jsx/yield-as-name-in-nested-function.js: "Not compiled. SyntaxError: refused with status 1"
- cause: compiler
  reason: The parser panics on a character reference that has no digits, names a surrogate, or lies beyond U+10FFFF.
  tests:
    - character-references/beyond-largest-code-point.js: "Not compiled. Crash: Deno has panicked"
    - character-references/lone-surrogate.js: "Not compiled. Crash: Deno has panicked"
    - character-references/no-digits.js: "Not compiled. Crash: Deno has panicked"
    - character-references/two-surrogates.js: "Not compiled. Crash: Deno has panicked"
- cause: compiler
  reason: A character reference with many leading zeros is not decoded.
  tests:
    - character-references/leading-zeros.js: 'Test262Error: decimal: Expected "A", got "&#0000000000000000000065;"'
- cause: compiler
  reason: "An element is not a primary expression: `.`, `?.`, `[` and `(` cannot follow it, nor can it follow `new` or `extends`."
  tests:
    - classes/heritage.js: "Not compiled. SyntaxError: refused with status 1"
    - positions/callee.js: "Not compiled. SyntaxError: refused with status 1"
    - positions/member-access.js: "Not compiled. SyntaxError: refused with status 1"
    - positions/member-assignment.js: "Not compiled. SyntaxError: refused with status 1"
    - positions/method-call.js: "Not compiled. SyntaxError: refused with status 1"
    - positions/new-operand.js: "Not compiled. SyntaxError: refused with status 1"
    - positions/no-asi-before-bracket.js: 'Test262Error: Expected "1", got [object Object]'
    - positions/optional-chain.js: "Not compiled. SyntaxError: refused with status 1"
    - scripts/member-access.js: "Rejected even with its mistake repaired. Not compiled. SyntaxError: refused with status 1"
    - lookahead/after-prefix-operator.js: "Not compiled. SyntaxError: refused with status 1"
- cause: compiler
  reason: "`<` may follow an element, as a comparison."
  tests:
    - early-errors/followed-by-less-than-after-comment.js: Wrongly accepted.
    - early-errors/followed-by-less-than-in-operand.js: Wrongly accepted.
    - early-errors/followed-by-less-than.js: Wrongly accepted.
    - early-errors/fragment-followed-by-less-than.js: Wrongly accepted.
- cause: compiler
  reason: Any part of a member name may hold a hyphen.
  tests:
    - early-errors/hyphen-in-member-middle.js: Wrongly accepted.
    - early-errors/hyphen-in-member-object.js: Wrongly accepted.
    - early-errors/hyphen-in-member-property.js: Wrongly accepted.
- cause: compiler
  reason: No semicolon is inserted between an arrow function's body and an element on the next line.
  tests:
    - positions/asi-after-arrow-function.js: "Not compiled. SyntaxError: refused with status 1"
    - lookahead/statement-after-inserted-semicolon.js: "Not compiled. SyntaxError: refused with status 1"
- cause: compiler
  reason: An object literal in a spread is merged into the props, so its getters see the other attributes as `this`.
  tests:
    - spread-attributes/literal-with-accessors.js: 'Test262Error: Expected undefined, got "outside"'
- cause: compiler
  reason: In a quoted value, tabs and line breaks become spaces.
  tests:
    - strings/backslash-does-not-continue-line.js: 'Test262Error: Expected "x\\\ny", got "x\\ y"'
    - strings/carriage-return-becomes-line-feed.js: 'Test262Error: Expected "x\n\ny", got "x  y"'
    - strings/crlf-becomes-line-feed.js: 'Test262Error: Expected "x\ny", got "x   y"'
    - strings/decoded-carriage-return-is-kept.js: 'Test262Error: Expected "x\r\ny", got "x  y"'
    - strings/line-feed-is-kept.js: 'Test262Error: Expected "x\n   y\n", got "x y "'
    - strings/white-space-is-kept.js: 'Test262Error: Expected "  x\ty  ", got "  x y  "'
    - lookahead/quoted-value-and-comment.js: 'Test262Error: Expected "\n)", got " )"'
- cause: compiler
  reason: Some names may hold a Unicode escape sequence.
  tests:
    - syntax-errors/attribute-name-with-escape.js: Wrongly accepted.
    - syntax-errors/name-continues-with-escape.js: Wrongly accepted.
- cause: compiler
  reason: Braces may hold a comma expression.
  tests:
    - syntax-errors/attribute-value-comma.js: Wrongly accepted.
    - syntax-errors/child-comma.js: Wrongly accepted.
- cause: compiler
  reason: The operand of some spreads may be a comma expression.
  tests:
    - syntax-errors/spread-child-comma.js: Wrongly accepted.
- cause: compiler
  reason: HTML-like comments are allowed inside a tag.
  tests:
    - syntax-errors/html-close-comment-after-comment.js: Wrongly accepted.
    - syntax-errors/html-close-comment-in-tag.js: Wrongly accepted.
    - syntax-errors/html-open-comment-in-tag.js: Wrongly accepted.
- cause: compiler
  reason: Text may hold `>` and `}`.
  tests:
    - syntax-errors/html-close-comment-in-text.js: Wrongly accepted.
    - syntax-errors/text-closing-brace.js: Wrongly accepted.
    - syntax-errors/text-greater-than.js: Wrongly accepted.
- cause: compiler
  reason: The parser panics on `<a:b.c />`.
  tests:
    - syntax-errors/member-of-namespaced-name.js: "Not compiled. Crash: Deno has panicked"
- cause: compiler
  reason: In the head of a `for` statement, braces cannot hold the `in` operator.
  tests:
    - syntax/braces-allow-in-operator.js: "Not compiled. SyntaxError: refused with status 1"
- cause: compiler
  reason: Among children, `</` is one token. It cannot start a comment after `<`, or hold white space.
  tests:
    - syntax/comment-after-opening-bracket.js: "Not compiled. SyntaxError: refused with status 1"
    - syntax/white-space-between-tokens.js: "Not compiled. SyntaxError: refused with status 1"
    - syntax/white-space-in-fragment-tags.js: "Not compiled. SyntaxError: refused with status 1"
- cause: compiler
  reason: A name with a hyphen is written as a subtraction unless it starts with a lowercase letter.
  tests:
    - tag/hyphen-is-string.js: "ReferenceError: My is not defined"
- cause: compiler
  reason: Character references are decoded before text is trimmed.
  tests:
    - text/decoded-line-feed-does-not-split.js: 'Test262Error: Expected "x \n y", got "x y"'
    - text/decoded-space-is-a-child.js: 'Test262Error: Expected " ", got undefined'
    - text/decoded-space-is-not-trimmed.js: 'Test262Error: Expected " x\t", got "x"'
- cause: compiler
  reason: "`static` cannot be an identifier, even in a sloppy script."
  tests:
    - lookahead/not-jsx/after-let.js: "Not compiled. SyntaxError: refused with status 1"
