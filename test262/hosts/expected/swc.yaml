- include: shared/automatic-runtime.yaml
- cause: compiler
  reason: Any part of a member name may hold a hyphen.
  tests:
    - early-errors/hyphen-in-member-middle.js: Wrongly accepted.
    - early-errors/hyphen-in-member-object.js: Wrongly accepted.
    - early-errors/hyphen-in-member-property.js: Wrongly accepted.
- cause: compiler
  reason: An object literal in a spread is merged into the props, so its getters see the other attributes as `this`.
  tests:
    - spread-attributes/literal-with-accessors.js: 'Test262Error: Expected undefined, got "outside"'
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
  reason: A line of text may start with `-->`.
  tests:
    - syntax-errors/html-close-comment-in-text.js: Wrongly accepted.
- cause: compiler
  reason: "`&#10;` splits text as a written line feed does."
  tests:
    - text/decoded-line-feed-does-not-split.js: 'Test262Error: Expected "x \n y", got "x y"'
- cause: compiler
  reason: Among children, `</` is one token. It cannot start a comment after `<`, or hold white space.
  tests:
    - syntax/comment-after-opening-bracket.js: "Not compiled. SyntaxError: Expression expected"
    - syntax/white-space-between-tokens.js: "Not compiled. SyntaxError: Expression expected"
    - syntax/white-space-in-fragment-tags.js: "Not compiled. SyntaxError: Expression expected"
- cause: compiler
  reason: In the head of a `for` statement, braces cannot hold the `in` operator.
  tests:
    - syntax/braces-allow-in-operator.js: "Not compiled. SyntaxError: Expected '}', got 'in'"
- cause: compiler
  reason: "`<` may follow an element, as a comparison."
  tests:
    - early-errors/followed-by-less-than.js: Wrongly accepted.
    - early-errors/followed-by-less-than-after-comment.js: Wrongly accepted.
    - early-errors/followed-by-less-than-in-operand.js: Wrongly accepted.
    - early-errors/fragment-followed-by-less-than.js: Wrongly accepted.
- cause: compiler
  reason: No semicolon is inserted between an arrow function's body and an element on the next line.
  tests:
    - positions/asi-after-arrow-function.js: "Not compiled. SyntaxError: Expected a semicolon"
    - lookahead/statement-after-inserted-semicolon.js: "Not compiled. SyntaxError: Expected a semicolon"
- cause: compiler
  reason: Some names may hold a Unicode escape sequence.
  tests:
    - syntax-errors/attribute-name-with-escape.js: Wrongly accepted.
    - syntax-errors/name-continues-with-escape.js: Wrongly accepted.
- cause: compiler
  reason: The parser panics on `<a:b.c />`.
  tests:
    - syntax-errors/member-of-namespaced-name.js: "Not compiled. Crash: thread '<unnamed>' … panicked at … internal error: entered unreachable code: JSXNamespacedName -> JSXObject"
- cause: compiler
  reason: A name with a hyphen is written as a subtraction unless it starts with a lowercase letter.
  tests:
    - tag/hyphen-is-string.js: "ReferenceError: My is not defined"
