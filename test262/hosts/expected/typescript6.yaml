- include: shared/typescript.yaml
- cause: compiler
  reason: A character reference beyond U+10FFFF throws a `RangeError` in the compiler.
  tests:
    - character-references/beyond-largest-code-point.js: "Not compiled. RangeError: Invalid code point 1114112"
    - character-references/number-does-not-wrap.js: "Not compiled. RangeError: Invalid code point 4294967361"
