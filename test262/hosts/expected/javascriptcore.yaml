- include: polyfill.yaml
- cause: engine
  reason: JavaScriptCore reads `let` as a keyword in `for (let < 2; ; )`.
  tests:
    - lookahead/not-jsx/after-let.js: "SyntaxError: Unexpected token '<'. Expected a parameter pattern or a ')' in parameter list."
