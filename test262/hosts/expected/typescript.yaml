- include: shared/typescript.yaml
- cause: compiler
  reason: A character reference beyond U+10FFFF is decoded to another character.
  tests:
    - character-references/beyond-largest-code-point.js: 'Test262Error: Expected "&#x110000;", got "\ufffd"'
- cause: compiler
  reason: Every file is strict code, so `yield` is reserved.
  tests:
    - not-jsx/after-yield-as-identifier.js: "Not compiled. SyntaxError: TS1212: Identifier expected. 'yield' is a reserved word in strict mode."
    - lookahead/not-jsx/after-yield-as-name.js: "Not compiled. SyntaxError: TS1212: Identifier expected. 'yield' is a reserved word in strict mode."
    - lookahead/not-jsx/yield-as-name-in-nested-function.js: "Not compiled. SyntaxError: TS1212: Identifier expected. 'yield' is a reserved word in strict mode."
