- include: shared/automatic-runtime.yaml
- cause: compiler
  reason: Any part of a member name may hold a hyphen.
  tests:
    - early-errors/hyphen-in-member-middle.js: Wrongly accepted.
    - early-errors/hyphen-in-member-object.js: Wrongly accepted.
    - early-errors/hyphen-in-member-property.js: Wrongly accepted.
- cause: compiler
  reason: A character reference beyond U+10FFFF throws a `RangeError` in the compiler.
  tests:
    - character-references/beyond-largest-code-point.js: "Not compiled. RangeError: Invalid code point 1114112"
    - character-references/number-does-not-wrap.js: "Not compiled. RangeError: Invalid code point 4294967361"
- cause: compiler
  reason: In a quoted value, a line feed and the white space after it become one space.
  tests:
    - strings/line-feed-is-kept.js: 'Test262Error: Expected "x\n   y\n", got "x y\n"'
- cause: compiler
  reason: Braces may hold a comma expression, whose second operand becomes a property or child of its own.
  tests:
    - syntax-errors/attribute-value-comma.js: Wrongly accepted.
    - syntax-errors/child-comma.js: Wrongly accepted.
    - syntax-errors/spread-child-comma.js: Wrongly accepted.
- cause: compiler
  reason: Text may hold `>` and `}`.
  tests:
    - syntax-errors/html-close-comment-in-text.js: Wrongly accepted.
    - syntax-errors/text-closing-brace.js: Wrongly accepted.
    - syntax-errors/text-greater-than.js: Wrongly accepted.
- cause: compiler
  reason: Only a line feed ends a line of text.
  tests:
    - text/split-at-carriage-return.js: 'Test262Error: Expected "x y", got "x \r y"'
    - text/split-at-line-and-paragraph-separator.js: 'Test262Error: Expected "x y z", got "x \u2028 y \u2029 z"'
- cause: compiler
  reason: "`await` and `yield` are read as operators even where they are identifiers."
  tests:
    - async/await-as-identifier.js: "Not compiled. SyntaxError: Unexpected token (…)"
    - not-jsx/after-await-as-identifier.js: "Not compiled. SyntaxError: Unterminated JSX contents (…)"
    - not-jsx/after-yield-as-identifier.js: "Not compiled. SyntaxError: Unterminated JSX contents (…)"
    - lookahead/not-jsx/after-await-as-name.js: "Not compiled. SyntaxError: Unexpected token (…)"
    - lookahead/not-jsx/await-as-name-after-async-arrow.js: "Not compiled. SyntaxError: Unterminated JSX contents (…)"
    - lookahead/not-jsx/await-as-name-in-nested-function.js: "Not compiled. SyntaxError: Unexpected token (…)"
    - lookahead/not-jsx/after-yield-as-name.js: "Not compiled. SyntaxError: Unexpected token (…)"
    - lookahead/not-jsx/yield-as-name-in-nested-function.js: "Not compiled. SyntaxError: Unexpected token (…)"
- cause: compiler
  reason: "`<!--` and `-->` do not start a comment in a script."
  tests:
    - annexB/not-jsx/html-open-comment.js: "Not compiled. SyntaxError: Unexpected token (…)"
    - annexB/syntax/braces-hold-html-close-comment.js: "Not compiled. SyntaxError: Unexpected token when processing JSX children."
    - annexB/scripts/after-html-comment.js: "Rejected even with its mistake repaired. Not compiled. SyntaxError: Unexpected token (…)"
- cause: compiler
  reason: '`<this />` has the string `"this"` as its tag.'
  tests:
    - classes/this-before-super.js: "Test262Error: Expected a ReferenceError to be thrown, got no exception"
    - module/this-tag-is-undefined.js: 'Test262Error: Expected undefined, got "this"'
    - tag/this-in-arrow-function.js: 'Test262Error: Expected [object Object], got "this"'
    - tag/this-primitive.js: 'Test262Error: Expected 7, got "this"'
    - tag/this-value.js: 'Test262Error: Expected [object Object], got "this"'
- cause: compiler
  reason: "`<` may follow an element, as a comparison."
  tests:
    - early-errors/followed-by-less-than.js: Wrongly accepted.
    - early-errors/followed-by-less-than-after-comment.js: Wrongly accepted.
    - early-errors/followed-by-less-than-in-operand.js: Wrongly accepted.
    - early-errors/fragment-followed-by-less-than.js: Wrongly accepted.
- cause: compiler
  reason: A name with a hyphen is written as a subtraction unless it starts with a lowercase letter.
  tests:
    - tag/hyphen-is-string.js: "ReferenceError: My is not defined"
- cause: compiler
  reason: "Namespaced names do not work: an attribute is rejected, and a tag is written without quotes."
  tests:
    - attributes/fn-name-not-identifier.js: "Not compiled. SyntaxError: Expected either /> or > at the end of the tag."
    - attributes/name-namespaced.js: "Not compiled. SyntaxError: Expected either /> or > at the end of the tag."
    - early-errors/closing-local-name-differs.js: "Rejected even with its mistake repaired. SyntaxError: missing ) after argument list"
    - early-errors/closing-namespace-differs.js: "Rejected even with its mistake repaired. SyntaxError: missing ) after argument list"
    - early-errors/closing-namespaced-name-ignores-white-space.js: "SyntaxError: missing ) after argument list"
    - syntax-errors/attribute-name-starts-with-colon.js: "Rejected even with its mistake repaired. Not compiled. SyntaxError: Expected either /> or > at the end of the tag."
    - syntax-errors/namespace-twice.js: "Rejected even with its mistake repaired. Not compiled. SyntaxError: Unexpected token (…)"
    - syntax-errors/namespace-without-name.js: "Rejected even with its mistake repaired. SyntaxError: missing ) after argument list"
    - tag/namespaced-is-string.js: "Not compiled. SyntaxError: Unexpected token (…)"
    - tag/namespaced-omits-white-space.js: "SyntaxError: missing ) after argument list"
    - tag/namespaced-uppercase-is-string.js: "SyntaxError: missing ) after argument list"
    - tag/this-as-namespace.js: "SyntaxError: missing ) after argument list"
- cause: compiler
  reason: The closing tag is not compared with the opening tag.
  tests:
    - early-errors/closing-member-object-differs.js: Wrongly accepted.
    - early-errors/closing-member-property-differs.js: Wrongly accepted.
    - early-errors/closing-name-differs.js: Wrongly accepted.
    - early-errors/closing-name-differs-in-attribute.js: Wrongly accepted.
    - early-errors/closing-name-differs-in-case.js: Wrongly accepted.
    - early-errors/closing-name-differs-in-unused-function.js: Wrongly accepted.
    - early-errors/closing-name-is-not-normalized.js: Wrongly accepted.
    - early-errors/closing-name-is-prefix.js: Wrongly accepted.
    - early-errors/closing-separator-differs.js: Wrongly accepted.
    - early-errors/closing-tags-overlap.js: Wrongly accepted.
    - syntax-errors/element-closed-as-fragment.js: Wrongly accepted.
    - syntax-errors/fragment-closed-as-element.js: Wrongly accepted.
- cause: compiler
  reason: An element may be assigned to. It becomes a call, for which V8 has no early error.
  tests:
    - early-errors/assignment.js: Wrongly accepted.
    - early-errors/assignment-of-function.js: Wrongly accepted.
    - early-errors/assignment-parenthesized.js: Wrongly accepted.
    - early-errors/assignment-to-fragment.js: Wrongly accepted.
    - early-errors/assignment-with-spread.js: Wrongly accepted.
    - early-errors/compound-assignment.js: Wrongly accepted.
    - early-errors/for-in-target.js: Wrongly accepted.
    - early-errors/for-of-target.js: Wrongly accepted.
    - early-errors/postfix-decrement.js: Wrongly accepted.
    - early-errors/prefix-increment.js: Wrongly accepted.
- cause: compiler
  reason: The call is joined to a keyword that touches the element, as in `typeof_jsx(…)`.
  tests:
    - generators/yield-element.js: "ReferenceError: yield_jsx is not defined"
    - positions/after-keyword.js: "SyntaxError: missing ) after argument list"
- cause: compiler
  reason: The call has no parentheses, so `new` applies to the runtime's function.
  tests:
    - positions/new-operand.js: "TypeError: Cannot convert undefined or null to object"
- cause: compiler
  reason: A name may be in quotes, or hold an emoji.
  tests:
    - syntax-errors/name-in-quotes.js: Wrongly accepted.
    - syntax-errors/name-with-emoji.js: Wrongly accepted.
- cause: compiler
  reason: The `with` statement is rejected.
  tests:
    - tag/reference-in-with.js: "Not compiled. SyntaxError: Unexpected token (…)"
    - tag/reference-lookup-throws.js: "Not compiled. SyntaxError: Unexpected token (…)"
    - scripts/in-with.js: "Rejected even with its mistake repaired. Not compiled. SyntaxError: Unexpected token (…)"
- cause: calls
  reason: The `with` statement is rejected. If it were not, it would see the lookup of the runtime's function.
  tests:
    - symbol/shadowed-by-with.js: "Not compiled. SyntaxError: Unexpected token (…)"
- cause: compiler
  reason: "`let` cannot be the name of a variable."
  tests:
    - lookahead/not-jsx/after-let.js: "Not compiled. SyntaxError: Unexpected token (…)"
