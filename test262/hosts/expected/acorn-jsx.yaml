- include: shared/parser.yaml
- cause: compiler
  reason: A statement of a script may begin with JSX.
  tests:
    - annexB/scripts/after-html-comment.js: Wrongly accepted.
    - scripts/after-arrow-function.js: Wrongly accepted.
    - scripts/after-class.js: Wrongly accepted.
    - scripts/after-do-while.js: Wrongly accepted.
    - scripts/after-function.js: Wrongly accepted.
    - scripts/after-statement.js: Wrongly accepted.
    - scripts/comma-operand.js: Wrongly accepted.
    - scripts/element.js: Wrongly accepted.
    - scripts/fragment.js: Wrongly accepted.
    - scripts/in-block.js: Wrongly accepted.
    - scripts/in-case.js: Wrongly accepted.
    - scripts/in-catch.js: Wrongly accepted.
    - scripts/in-default.js: Wrongly accepted.
    - scripts/in-do.js: Wrongly accepted.
    - scripts/in-else.js: Wrongly accepted.
    - scripts/in-finally.js: Wrongly accepted.
    - scripts/in-for-in.js: Wrongly accepted.
    - scripts/in-for-of.js: Wrongly accepted.
    - scripts/in-for.js: Wrongly accepted.
    - scripts/in-if.js: Wrongly accepted.
    - scripts/in-try.js: Wrongly accepted.
    - scripts/in-while.js: Wrongly accepted.
    - scripts/in-with.js: Wrongly accepted.
    - scripts/labelled.js: Wrongly accepted.
    - scripts/left-operand.js: Wrongly accepted.
    - scripts/markup.js: Wrongly accepted.
    - scripts/member-access.js: Wrongly accepted.
- cause: compiler
  reason: Spread children are rejected.
  tests:
    - async/spread-child-is-synchronous.js: "Not parsed. SyntaxError: Unexpected token …"
    - generators/yield-in-spread-child.js: "Not parsed. SyntaxError: Unexpected token …"
    - order/spread-child-exhausted-before-next-child.js: "Not parsed. SyntaxError: Unexpected token …"
    - realm/spread-child-from-other-realm.js: "Not parsed. SyntaxError: Unexpected token …"
    - spread-children/among-other-children.js: "Not parsed. SyntaxError: Unexpected token …"
    - spread-children/array-is-copied.js: "Not parsed. SyntaxError: Unexpected token …"
    - spread-children/array-with-own-iterator.js: "Not parsed. SyntaxError: Unexpected token …"
    - spread-children/get-iterator-throws.js: "Not parsed. SyntaxError: Unexpected token …"
    - spread-children/holes.js: "Not parsed. SyntaxError: Unexpected token …"
    - spread-children/in-fragment.js: "Not parsed. SyntaxError: Unexpected token …"
    - spread-children/iterator-protocol.js: "Not parsed. SyntaxError: Unexpected token …"
    - spread-children/next-throws.js: "Not parsed. SyntaxError: Unexpected token …"
    - spread-children/no-items.js: "Not parsed. SyntaxError: Unexpected token …"
    - spread-children/not-iterable.js: "Not parsed. SyntaxError: Unexpected token …"
    - spread-children/nullish.js: "Not parsed. SyntaxError: Unexpected token …"
    - spread-children/one-item.js: "Not parsed. SyntaxError: Unexpected token …"
    - spread-children/one-level.js: "Not parsed. SyntaxError: Unexpected token …"
    - spread-children/operand-is-assignment-expression.js: "Not parsed. SyntaxError: Unexpected token …"
    - spread-children/operand-throws.js: "Not parsed. SyntaxError: Unexpected token …"
    - spread-children/string.js: "Not parsed. SyntaxError: Unexpected token …"
    - spread-children/subclass-is-not-kept.js: "Not parsed. SyntaxError: Unexpected token …"
    - spread-children/value-throws.js: "Not parsed. SyntaxError: Unexpected token …"
    - syntax-errors/spread-child-comma.js: "Rejected even with its mistake repaired. Not parsed. SyntaxError: Unexpected token …"
- cause: compiler
  reason: "`<` after the operator `await` is read as a comparison."
  tests:
    - async/await-element.js: "Not parsed. SyntaxError: Unexpected token …"
    - async/then-attribute.js: "Not parsed. SyntaxError: Unexpected token …"
    - lookahead/after-await-and-yield-of-outer-function.js: "Not parsed. SyntaxError: Unexpected token …"
    - lookahead/after-await-in-nested-function.js: "Not parsed. SyntaxError: Unexpected token …"
- cause: compiler
  reason: "`<` is read as a comparison where only an inserted semicolon lets an element begin."
  tests:
    - module/element-after-import-without-semicolon.js: "Not parsed. SyntaxError: Unexpected token …"
    - positions/asi-after-break.js: "Not parsed. SyntaxError: Unexpected token …"
    - positions/asi-after-declaration.js: "Not parsed. SyntaxError: Unexpected token …"
    - lookahead/statement-after-inserted-semicolon.js: "Not parsed. SyntaxError: Unexpected token …"
- cause: compiler
  reason: Braces may hold a comma expression.
  tests:
    - syntax-errors/attribute-value-comma.js: Wrongly accepted.
    - syntax-errors/child-comma.js: Wrongly accepted.
- cause: compiler
  reason: HTML-like comments are allowed inside a tag.
  tests:
    - syntax-errors/html-close-comment-after-comment.js: Wrongly accepted.
    - syntax-errors/html-close-comment-in-tag.js: Wrongly accepted.
    - syntax-errors/html-open-comment-in-tag.js: Wrongly accepted.
- cause: compiler
  reason: Names cannot hold characters beyond U+FFFF.
  tests:
    - syntax/name-continues-with-astral.js: "Not parsed. SyntaxError: Unexpected character …"
    - syntax/name-starts-with-astral.js: "Not parsed. SyntaxError: Unexpected character …"
- cause: compiler
  reason: "`<` after `yield` in a generator method is read as a comparison."
  tests:
    - lookahead/after-yield-in-nested-generator.js: "Not parsed. SyntaxError: Unexpected token …"
