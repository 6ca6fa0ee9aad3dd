# What fails under both Babel 7 and 8.
- include: automatic-runtime.yaml
- cause: compiler
  reason: Spread children are rejected.
  tests:
    - async/spread-child-is-synchronous.js: "Not compiled. SyntaxError: Spread children are not supported in React."
    - generators/yield-in-spread-child.js: "Not compiled. SyntaxError: Spread children are not supported in React."
    - order/spread-child-exhausted-before-next-child.js: "Not compiled. SyntaxError: Spread children are not supported in React."
    - realm/spread-child-from-other-realm.js: "Not compiled. SyntaxError: Spread children are not supported in React."
    - spread-children/among-other-children.js: "Not compiled. SyntaxError: Spread children are not supported in React."
    - spread-children/array-is-copied.js: "Not compiled. SyntaxError: Spread children are not supported in React."
    - spread-children/array-with-own-iterator.js: "Not compiled. SyntaxError: Spread children are not supported in React."
    - spread-children/get-iterator-throws.js: "Not compiled. SyntaxError: Spread children are not supported in React."
    - spread-children/holes.js: "Not compiled. SyntaxError: Spread children are not supported in React."
    - spread-children/in-fragment.js: "Not compiled. SyntaxError: Spread children are not supported in React."
    - spread-children/iterator-protocol.js: "Not compiled. SyntaxError: Spread children are not supported in React."
    - spread-children/next-throws.js: "Not compiled. SyntaxError: Spread children are not supported in React."
    - spread-children/no-items.js: "Not compiled. SyntaxError: Spread children are not supported in React."
    - spread-children/not-iterable.js: "Not compiled. SyntaxError: Spread children are not supported in React."
    - spread-children/nullish.js: "Not compiled. SyntaxError: Spread children are not supported in React."
    - spread-children/one-item.js: "Not compiled. SyntaxError: Spread children are not supported in React."
    - spread-children/one-level.js: "Not compiled. SyntaxError: Spread children are not supported in React."
    - spread-children/operand-is-assignment-expression.js: "Not compiled. SyntaxError: Spread children are not supported in React."
    - spread-children/operand-throws.js: "Not compiled. SyntaxError: Spread children are not supported in React."
    - spread-children/string.js: "Not compiled. SyntaxError: Spread children are not supported in React."
    - spread-children/subclass-is-not-kept.js: "Not compiled. SyntaxError: Spread children are not supported in React."
    - spread-children/value-throws.js: "Not compiled. SyntaxError: Spread children are not supported in React."
    - syntax-errors/spread-child-comma.js: "Rejected even with its mistake repaired. Not compiled. SyntaxError: Spread children are not supported in React."
- cause: compiler
  reason: A fragment as an attribute's value, without braces, throws a `TypeError` in the compiler.
  tests:
    - attributes/fragment-as-value.js: 'Not compiled. TypeError: Property value of JSXAttribute expected node to be of a type ["JSXElement","JSXFragment","StringLiteral","JSXExpressionContainer"] but instead got "CallExpression"'
    - order/attribute-fragment-throws.js: 'Not compiled. TypeError: Property value of JSXAttribute expected node to be of a type ["JSXElement","JSXFragment","StringLiteral","JSXExpressionContainer"] but instead got "CallExpression"'
- cause: compiler
  reason: The attributes `__self` and `__source` are dropped.
  tests:
    - attributes/self-and-source-are-ordinary.js: 'Test262Error: Expected "1", got undefined'
- cause: compiler
  reason: A hyphen in a later part of a member name throws a `TypeError` in the compiler, not a `SyntaxError`.
  tests:
    - early-errors/hyphen-in-member-middle.js: 'Not compiled. TypeError: Property property of MemberExpression expected node to be of a type ["Identifier","PrivateName"] but instead got "StringLiteral"'
    - early-errors/hyphen-in-member-property.js: 'Not compiled. TypeError: Property property of MemberExpression expected node to be of a type ["Identifier","PrivateName"] but instead got "StringLiteral"'
- cause: compiler
  reason: The first part of a member name may hold a hyphen.
  tests:
    - early-errors/hyphen-in-member-object.js: Wrongly accepted.
- cause: compiler
  reason: An object literal in a spread is merged into the props, so its getters see the other attributes as `this`.
  tests:
    - spread-attributes/literal-with-accessors.js: 'Test262Error: Expected undefined, got "outside"'
- cause: compiler
  reason: In a quoted value, a line feed and the white space after it become one space.
  tests:
    - strings/line-feed-is-kept.js: 'Test262Error: Expected "x\n   y\n", got "x y\n"'
- cause: compiler
  reason: HTML-like comments are allowed inside a tag.
  tests:
    - syntax-errors/html-close-comment-after-comment.js: Wrongly accepted.
    - syntax-errors/html-close-comment-in-tag.js: Wrongly accepted.
    - syntax-errors/html-open-comment-in-tag.js: Wrongly accepted.
- cause: compiler
  reason: Names cannot hold characters beyond U+FFFF.
  tests:
    - syntax/name-continues-with-astral.js: "Not compiled. SyntaxError: Unexpected character '…'. (…)"
    - syntax/name-starts-with-astral.js: "Not compiled. SyntaxError: Unexpected character '…'. (…)"
- cause: compiler
  reason: Character references are decoded before text is trimmed.
  tests:
    - text/decoded-line-feed-does-not-split.js: 'Test262Error: Expected "x \n y", got "x y"'
    - text/decoded-space-is-a-child.js: 'Test262Error: Expected " ", got undefined'
    - text/decoded-space-is-not-trimmed.js: 'Test262Error: Expected " x\t", got "x"'
- cause: compiler
  reason: A tab inside a line of text becomes a space.
  tests:
    - text/inner-tab-is-kept.js: 'Test262Error: Expected "x\ty", got "x y"'
- cause: compiler
  reason: U+2028 and U+2029 do not end a line of text.
  tests:
    - text/split-at-line-and-paragraph-separator.js: 'Test262Error: Expected "x y z", got "x \u2028 y \u2029 z"'
