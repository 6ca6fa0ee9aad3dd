# What fails under every compiler that emits calls to the automatic runtime.
- include: source-transform.yaml
- include: no-classic-scripts.yaml
- cause: calls
  reason: The output names the runtime's function, so it does not run outside its file, and a `with` statement sees the lookup.
  tests:
    - source-text/function-runs-alone.js:
        - "ReferenceError: _nativeJsxJsxRuntime is not defined"
        - "ReferenceError: jsx is not defined"
        - "ReferenceError: _reactJsxRuntime is not defined"
        - "ReferenceError: _jsx is not defined"
    - symbol/shadowed-by-with.js:
        - 'Test262Error: Expected [], got ["_nativeJsxJsxRuntime"]'
        - 'Test262Error: Expected [], got ["jsx"]'
        - 'Test262Error: Expected [], got ["_reactJsxRuntime"]'
        - 'Test262Error: Expected [], got ["_jsx"]'
- cause: react
  reason: "`key` is passed apart from the other attributes, as the last argument. So it is evaluated last, loses its place among the properties, and names no function."
  tests:
    - attributes/fn-name-key.js: 'Test262Error: Expected "key", got ""'
    - attributes/key-keeps-position.js: 'Test262Error: Expected ["b", "key", "c"], got ["key", "b", "c"]'
    - order/key-in-source-order.js: 'Test262Error: Expected ["key", "b", "child"], got ["b", "child", "key"]'
- cause: engine
  reason: V8 misplaces a key that is repeated after a spread, as in `{ ...a, b, c, b }`. The compiler's output is right.
  tests:
    - children/replace-attribute-after-spread.js: 'Test262Error: Expected ["children", "b"], got ["b", "children"]'
    - spread-attributes/duplicate-after-spread-keeps-position.js: 'Test262Error: Expected ["b", "c"], got ["c", "b"]'
- cause: compiler
  reason: "`__proto__` is written as a plain key of an object literal, where it sets the prototype and may not be repeated."
  tests:
    - attributes/fn-name-proto.js: 'Test262Error: Expected "__proto__", got undefined'
    - attributes/proto-does-not-set-prototype.js: "Test262Error: property __proto__ exists: Expected true, got false"
    - attributes/proto-duplicate.js: "SyntaxError: Duplicate __proto__ fields are not allowed in object literals"
    - attributes/proto-primitive.js: 'Test262Error: Expected "x", got [object Object]'
- cause: compiler
  reason: A member name may start with a reserved word if the result is an expression, as in `<null.x />` and `<new.target />`.
  tests:
    - early-errors/member-import-meta.js: Wrongly accepted.
    - early-errors/member-new-target.js: Wrongly accepted.
    - early-errors/member-of-null.js: Wrongly accepted.
    - early-errors/member-of-super.js: Wrongly accepted.
- cause: compiler
  reason: A carriage return in a quoted value does not become a line feed.
  tests:
    - strings/carriage-return-becomes-line-feed.js: 'Test262Error: Expected "x\n\ny", got "x\r\ry"'
    - strings/crlf-becomes-line-feed.js:
        - 'Test262Error: Expected "x\ny", got "x\r\ny"'
        - 'Test262Error: Expected "x\ny", got "x\r\n\ny"'
