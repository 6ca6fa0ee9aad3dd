- include: shared/babel.yaml
- cause: compiler
  reason: A character reference beyond U+10FFFF throws a `RangeError` in the compiler.
  tests:
    - character-references/beyond-largest-code-point.js: "Not compiled. RangeError: Invalid code point 1114112"
    - character-references/number-does-not-wrap.js: "Not compiled. RangeError: Invalid code point 4294967361"
- cause: compiler
  reason: Braces may hold a comma expression.
  tests:
    - syntax-errors/attribute-value-comma.js: Wrongly accepted.
    - syntax-errors/child-comma.js: Wrongly accepted.
- cause: compiler
  reason: Text may hold `>` and `}`.
  tests:
    - syntax-errors/html-close-comment-in-text.js: Wrongly accepted.
    - syntax-errors/text-closing-brace.js: Wrongly accepted.
    - syntax-errors/text-greater-than.js: Wrongly accepted.
