# What fails under both TypeScript 6 and 7.
- include: automatic-runtime.yaml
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
- cause: compiler
  reason: More than spaces and tabs is trimmed from text, such as a no-break space.
  tests:
    - text/form-feed-and-vertical-tab-are-content.js: 'Test262Error: Expected "\fx\u000b", got "x"'
    - text/line-of-no-break-space-is-a-child.js: 'Test262Error: Expected "\u00a0", got undefined'
    - text/no-break-space-is-content.js: 'Test262Error: Expected "\u00a0x\u00a0", got "x"'
    - text/unicode-space-is-content.js: 'Test262Error: Expected "\u3000\u2003x\ufeff", got "x"'
- cause: compiler
  reason: A file with JSX is a module, so it is strict code and `await` is reserved.
  tests:
    - async/await-as-identifier.js: "Not compiled. SyntaxError: TS1109: Expression expected."
    - early-errors/member-of-yield-in-attribute.js: "Rejected even with its mistake repaired. Not compiled. SyntaxError: TS1214: Identifier expected. 'yield' is a reserved word in strict mode. Modules are automatically in strict mode."
    - early-errors/member-of-yield-in-generator.js: "Rejected even with its mistake repaired. Not compiled. SyntaxError: TS1214: Identifier expected. 'yield' is a reserved word in strict mode. Modules are automatically in strict mode."
    - generators/yield-as-identifier.js: "Not compiled. SyntaxError: TS1214: Identifier expected. 'yield' is a reserved word in strict mode. Modules are automatically in strict mode."
    - tag/member-of-await-in-script.js: "Not compiled. SyntaxError: TS1262: Identifier expected. 'await' is a reserved word at the top-level of a module."
    - tag/member-of-strict-reserved-word.js: "Not compiled. SyntaxError: TS1214: Identifier expected. 'package' is a reserved word in strict mode. Modules are automatically in strict mode."
    - tag/member-of-yield-in-arrow-function.js: "Not compiled. SyntaxError: TS1214: Identifier expected. 'yield' is a reserved word in strict mode. Modules are automatically in strict mode."
    - tag/member-of-yield-in-nested-function.js: "Not compiled. SyntaxError: TS1214: Identifier expected. 'yield' is a reserved word in strict mode. Modules are automatically in strict mode."
    - tag/member-of-yield-outside-generator.js: "Not compiled. SyntaxError: TS1214: Identifier expected. 'yield' is a reserved word in strict mode. Modules are automatically in strict mode."
    - tag/reference-in-with.js: "Not compiled. SyntaxError: TS1101: 'with' statements are not allowed in strict mode."
    - tag/reference-lookup-throws.js: "Not compiled. SyntaxError: TS1101: 'with' statements are not allowed in strict mode."
    - scripts/in-with.js: "Rejected even with its mistake repaired. Not compiled. SyntaxError: TS1101: 'with' statements are not allowed in strict mode."
- cause: compiler
  reason: "`</` is one token. It cannot be a comparison with a regular expression, start a comment after `<`, or hold white space."
  tests:
    - not-jsx/comparison-across-lines.js: "Not compiled. SyntaxError: TS1005: ',' expected."
    - not-jsx/comparison-with-regexp.js: "Not compiled. SyntaxError: TS1005: ',' expected."
    - syntax/comment-after-opening-bracket.js: "Not compiled. SyntaxError: TS1003: Identifier expected."
    - syntax/comment-after-opening-bracket-in-braces.js: "Not compiled. SyntaxError: TS1109: Expression expected."
    - syntax/white-space-between-tokens.js: "Not compiled. SyntaxError: TS17008: JSX element 'a' has no corresponding closing tag."
    - syntax/white-space-in-fragment-tags.js: "Not compiled. SyntaxError: TS17014: JSX fragment has no corresponding closing tag."
    - lookahead/not-jsx/comparisons-like-an-element.js: "Not compiled. SyntaxError: TS1005: ')' expected."
- cause: compiler
  reason: "`<!--` and `-->` do not start a comment in a script."
  tests:
    - annexB/not-jsx/html-open-comment.js: "Not compiled. SyntaxError: TS1109: Expression expected."
    - annexB/syntax/braces-hold-html-close-comment.js: "Not compiled. SyntaxError: TS1005: '}' expected."
    - annexB/syntax/braces-hold-html-like-comment.js: "ReferenceError: comment is not defined"
    - annexB/scripts/after-html-comment.js: "Rejected even with its mistake repaired. Not compiled. SyntaxError: TS1109: Expression expected."
- cause: compiler
  reason: "An element is not a primary expression: `.`, `?.`, `[` and `(` cannot follow it, nor can it follow `new` or `extends`."
  tests:
    - classes/heritage.js: "Not compiled. SyntaxError: TS1109: Expression expected."
    - positions/callee.js: "Not compiled. SyntaxError: TS1005: ';' expected."
    - positions/member-access.js: "Not compiled. SyntaxError: TS1005: ',' expected."
    - positions/member-assignment.js: "Not compiled. SyntaxError: TS1005: ';' expected."
    - positions/method-call.js: "Not compiled. SyntaxError: TS1005: ',' expected."
    - positions/new-operand.js: "Not compiled. SyntaxError: TS1109: Expression expected."
    - positions/no-asi-before-bracket.js: 'Test262Error: Expected "1", got [object Object]'
    - positions/optional-chain.js: "Not compiled. SyntaxError: TS1005: ',' expected."
    - scripts/member-access.js: "Rejected even with its mistake repaired. Not compiled. SyntaxError: TS1005: ';' expected."
    - lookahead/after-prefix-operator.js: "Not compiled. SyntaxError: TS1109: Expression expected."
- cause: compiler
  reason: In the head of a `for` statement, braces cannot hold the `in` operator.
  tests:
    - syntax/braces-allow-in-operator.js: "Not compiled. SyntaxError: TS1005: '}' expected."
- cause: calls
  reason: The `with` statement is rejected. If it were not, it would see the lookup of the runtime's function.
  tests:
    - symbol/shadowed-by-with.js: "Not compiled. SyntaxError: TS1101: 'with' statements are not allowed in strict mode."
- cause: compiler
  reason: In the head of a `for` statement, an array literal cannot hold the `in` operator.
  tests:
    - lookahead/after-operator-keyword.js: "Not compiled. SyntaxError: TS1005: ',' expected."
- cause: compiler
  reason: "`let` at the start of the head of a `for` statement is always a keyword, even in `for (let < 2; ; )`."
  tests:
    - lookahead/not-jsx/after-let.js: "Not compiled. SyntaxError: TS1134: Variable declaration expected."
