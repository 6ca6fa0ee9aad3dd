- include: shared/parser.yaml
- include: shared/no-classic-scripts.yaml
- cause: compiler
  reason: "`<` may follow an element, as a comparison."
  tests:
    - early-errors/followed-by-less-than-after-comment.js: Wrongly accepted.
    - early-errors/followed-by-less-than-in-operand.js: Wrongly accepted.
    - early-errors/followed-by-less-than.js: Wrongly accepted.
    - early-errors/fragment-followed-by-less-than.js: Wrongly accepted.
- cause: compiler
  reason: No semicolon is inserted between an arrow function's body and an element on the next line.
  tests:
    - positions/asi-after-arrow-function.js: "Not parsed. SyntaxError: […]: Unexpected token: 'identifier'"
    - lookahead/statement-after-inserted-semicolon.js: "Not parsed. SyntaxError: […]: Unexpected token: '('"
- cause: compiler
  reason: Text cannot follow a spread child.
  tests:
    - spread-children/among-other-children.js: "Not parsed. SyntaxError: […]: Unexpected token"
- cause: compiler
  reason: Some names may hold a Unicode escape sequence.
  tests:
    - syntax-errors/attribute-name-with-escape.js: Wrongly accepted.
    - syntax-errors/member-name-with-escape.js: Wrongly accepted.
    - syntax-errors/name-continues-with-escape.js: Wrongly accepted.
    - syntax-errors/name-starts-with-escape.js: Wrongly accepted.
- cause: compiler
  reason: The value of an attribute may be a spread, as in `b={...c}`.
  tests:
    - syntax-errors/attribute-value-spread.js: Wrongly accepted.
- cause: compiler
  reason: HTML-like comments are allowed inside a tag.
  tests:
    - syntax-errors/html-close-comment-after-comment.js: Wrongly accepted.
    - syntax-errors/html-close-comment-in-tag.js: Wrongly accepted.
    - syntax-errors/html-open-comment-in-tag.js: Wrongly accepted.
- cause: compiler
  reason: In the head of a `for` statement, braces cannot hold the `in` operator.
  tests:
    - syntax/braces-allow-in-operator.js: "Not parsed. SyntaxError: […]: Expected '}'"
- cause: compiler
  reason: Text that starts with `=` cannot follow `<>`.
  tests:
    - syntax/closing-bracket-before-equals.js: "Not parsed. SyntaxError: […]: Unexpected token"
- cause: compiler
  reason: "`await` cannot be a name in the parameters of a function that stands in an arrow function's parameters, within an async function."
  tests:
    - lookahead/not-jsx/await-as-name-in-nested-function.js: "Not parsed. SyntaxError: […]: Await expression not allowed in formal parameter"
- cause: compiler
  reason: In a call of a function named `async`, a spread cannot follow an argument that could not be a parameter, as in `async(1, ...a)`.
  tests:
    - lookahead/text-in-async-call.js: "Not parsed. SyntaxError: […]: Unexpected token: '...'"
