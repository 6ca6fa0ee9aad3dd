# What fails under every transform of source text, the polyfill too.
- cause: transform
  reason: Source text that is made at run time, for `eval`, `Function` or a new script, never meets the transform.
  tests:
    - eval/arguments-in-field.js: &no-jsx
        - "SyntaxError: Unexpected token '<'"
        - "Expected no error, got SyntaxError: Unexpected token '<'"
        - "SyntaxError: unexpected token in expression: '<'"
        - "SyntaxError: expected expression, got '<'"
    - eval/direct.js: *no-jsx
    - eval/early-error.js: *no-jsx
    - eval/function-constructor.js: *no-jsx
    - eval/indirect.js: *no-jsx
    - eval/statement-of-direct-eval.js: *no-jsx
    - eval/statement-of-function-constructor.js: *no-jsx
    - eval/statement-of-indirect-eval.js: *no-jsx
    - eval/statement-of-new-script.js: *no-jsx
    - eval/script-declares-nothing.js:
        - "SyntaxError: Unexpected token '<'"
        - "Expected no error, got TypeError: Cannot read properties of undefined (reading 'b')"
        - "SyntaxError: unexpected token in expression: '<'"
        - "SyntaxError: expected expression, got '<'"
    - eval/script-of-other-realm.js:
        - "SyntaxError: Unexpected token '<'"
        - "Expected no error, got TypeError: Cannot convert undefined or null to object"
        - "SyntaxError: unexpected token in expression: '<'"
        - "SyntaxError: expected expression, got '<'"
- cause: transform
  reason: A function's `toString()` gives the transformed text.
  tests:
    - source-text/function-holds-element.js:
        - 'Test262Error: Expected "function create() { return <a …", got "function create() {…'
        - 'evalmachine…Test262Error…Expected "function create() { return <a …", got "function create() {…'
