- include: shared/parser.yaml
- include: shared/no-classic-scripts.yaml
- cause: compiler
  reason: "`<!--` and `-->` do not start a comment in a script."
  tests:
    - annexB/not-jsx/html-open-comment.js: "Not parsed. SyntaxError: 'identifier' expected as JSX element name (…)"
    - annexB/scripts/after-html-comment.js: "Rejected even with its mistake repaired. Not parsed. SyntaxError: 'identifier' expected as JSX element name (…)"
    - annexB/syntax/braces-hold-html-close-comment.js: "Not parsed. SyntaxError: '}' expected in JSX child expression (…)"
- cause: compiler
  reason: An element cannot be the value of an attribute without braces.
  tests:
    - attributes/element-as-value.js: "Not parsed. SyntaxError: '{' expected in JSX attribute (…)"
    - attributes/fragment-as-value.js: "Not parsed. SyntaxError: '{' expected in JSX attribute (…)"
    - early-errors/member-of-yield-in-attribute.js: "Rejected even with its mistake repaired. Not parsed. SyntaxError: '{' expected in JSX attribute (…)"
    - element/is-fresh.js: "Not parsed. SyntaxError: '{' expected in JSX attribute (…)"
    - order/attribute-element-throws.js: "Not parsed. SyntaxError: '{' expected in JSX attribute (…)"
    - order/attribute-fragment-throws.js: "Not parsed. SyntaxError: '{' expected in JSX attribute (…)"
    - syntax/closing-brackets-do-not-join.js: "Not parsed. SyntaxError: '{' expected in JSX attribute (…)"
    - lookahead/fragment-and-nesting.js: "Not parsed. SyntaxError: '{' expected in JSX attribute (…)"
- cause: compiler
  reason: "`<` may follow an element, as a comparison."
  tests:
    - early-errors/followed-by-less-than-after-comment.js: Wrongly accepted.
    - early-errors/followed-by-less-than-in-operand.js: Wrongly accepted.
    - early-errors/followed-by-less-than.js: Wrongly accepted.
    - early-errors/fragment-followed-by-less-than.js: Wrongly accepted.
- cause: compiler
  reason: "`await` is no operator at the top level of a module."
  tests:
    - module/top-level-await.js: "Not parsed. SyntaxError: '}' expected in JSX attribute (…)"
- cause: compiler
  reason: The name of an attribute may hold a dot.
  tests:
    - syntax-errors/attribute-name-is-member.js: Wrongly accepted.
- cause: compiler
  reason: Some names may hold a Unicode escape sequence.
  tests:
    - syntax-errors/attribute-name-with-escape.js: Wrongly accepted.
    - syntax-errors/member-name-with-escape.js: Wrongly accepted.
    - syntax-errors/name-continues-with-escape.js: Wrongly accepted.
    - syntax-errors/name-starts-with-escape.js: Wrongly accepted.
- cause: compiler
  reason: Text may hold `>` and `}`.
  tests:
    - syntax-errors/html-close-comment-in-text.js: Wrongly accepted.
    - syntax-errors/text-closing-brace.js: Wrongly accepted.
    - syntax-errors/text-greater-than.js: Wrongly accepted.
- cause: compiler
  reason: A tag may have Flow's type arguments, even in a file without `@flow`.
  tests:
    - syntax-errors/type-arguments.js: Wrongly accepted.
- cause: compiler
  reason: The `>` that ends an element is joined with an operator that touches it, as in `<a/>==b`.
  tests:
    - syntax/closing-bracket-before-operator.js: "Not parsed. SyntaxError: '>' expected at end of JSX tag (…)"
- cause: compiler
  reason: "`/` after an element starts a regular expression."
  tests:
    - syntax/division-after-element.js: "Not parsed. SyntaxError: ')' expected at end of function call (…)"
    - lookahead/division-after-element.js: "Not parsed. SyntaxError: unexpected token after assignment expression (…)"
- cause: compiler
  reason: "`let` at the start of the head of a `for` statement is always a keyword, even in `for (let < 2; ; )`."
  tests:
    - lookahead/not-jsx/after-let.js: "Not parsed. SyntaxError: 'identifier' expected in declaration (…)"
