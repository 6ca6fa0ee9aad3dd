- include: shared/automatic-runtime.yaml
- cause: compiler
  reason: The first part of a member name may hold a hyphen.
  tests:
    - early-errors/hyphen-in-member-object.js: Wrongly accepted.
- cause: compiler
  reason: An object literal in a spread is merged into the props, so its getters see the other attributes as `this`.
  tests:
    - spread-attributes/literal-with-accessors.js: 'Test262Error: Expected undefined, got "outside"'
- cause: compiler
  reason: The operand of some spreads may be a comma expression.
  tests:
    - syntax-errors/spread-attribute-comma.js: Wrongly accepted.
    - syntax-errors/spread-child-comma.js: Wrongly accepted.
- cause: compiler
  reason: HTML-like comments are allowed inside a tag.
  tests:
    - syntax-errors/html-close-comment-after-comment.js: Wrongly accepted.
    - syntax-errors/html-close-comment-in-tag.js: Wrongly accepted.
    - syntax-errors/html-open-comment-in-tag.js: Wrongly accepted.
- cause: compiler
  reason: "`<!--` at the start of a line of text is read as a comment."
  tests:
    - syntax-errors/html-comment-in-text.js: Wrongly accepted.
- cause: compiler
  reason: More than spaces and tabs is trimmed from text, such as a no-break space.
  tests:
    - text/form-feed-and-vertical-tab-are-content.js: 'Test262Error: Expected "\fx\u000b", got "x"'
    - text/line-of-no-break-space-is-a-child.js: 'Test262Error: Expected "\u00a0", got undefined'
    - text/no-break-space-is-content.js: 'Test262Error: Expected "\u00a0x\u00a0", got "x"'
    - text/unicode-space-is-content.js: 'Test262Error: Expected "\u3000\u2003x\ufeff", got "x"'
- cause: compiler
  reason: "An element is not a primary expression: `.`, `?.`, `[` and `(` cannot follow it, nor can it follow `new` or `extends`."
  tests:
    - classes/heritage.js: "Not compiled. SyntaxError: Unexpected token"
    - positions/callee.js: "Not compiled. SyntaxError: Expected a semicolon or an implicit semicolon after a statement, but found none"
    - positions/member-access.js: "Not compiled. SyntaxError: Expected `,` or `)` but found `.`"
    - positions/member-assignment.js: "Not compiled. SyntaxError: Expected a semicolon or an implicit semicolon after a statement, but found none"
    - positions/method-call.js: "Not compiled. SyntaxError: Expected a semicolon or an implicit semicolon after a statement, but found none"
    - positions/new-operand.js: "Not compiled. SyntaxError: Unexpected token"
    - positions/no-asi-before-bracket.js: 'Test262Error: Expected "1", got [object Object]'
    - positions/optional-chain.js: "Not compiled. SyntaxError: Expected `,` or `)` but found `?.`"
    - scripts/member-access.js: "Rejected even with its mistake repaired. Not compiled. SyntaxError: Expected a semicolon or an implicit semicolon after a statement, but found none"
    - lookahead/after-prefix-operator.js: "Not compiled. SyntaxError: Cannot assign to this expression"
- cause: compiler
  reason: In the head of a `for` statement, braces cannot hold the `in` operator.
  tests:
    - syntax/braces-allow-in-operator.js: "Not compiled. SyntaxError: Expected `}` but found `in`"
- cause: compiler
  reason: Some names may hold a Unicode escape sequence.
  tests:
    - syntax-errors/attribute-name-with-escape.js: Wrongly accepted.
    - syntax-errors/member-name-with-escape.js: Wrongly accepted.
    - syntax-errors/name-continues-with-escape.js: Wrongly accepted.
    - syntax-errors/name-starts-with-escape.js: Wrongly accepted.
