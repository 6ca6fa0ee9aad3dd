- include: shared/automatic-runtime.yaml
- cause: compiler
  reason: The attributes `__self` and `__source` are rejected.
  tests:
    - attributes/self-and-source-are-ordinary.js: 'Not compiled. SyntaxError: Duplicate "__self" prop found:'
- cause: compiler
  reason: A character reference beyond U+10FFFF is decoded to another character.
  tests:
    - character-references/beyond-largest-code-point.js: 'Test262Error: Expected "&#x110000;", got "\ud800\udc00"'
- cause: compiler
  reason: The number of a character reference may have a sign.
  tests:
    - character-references/wrong-digits.js: 'Test262Error: Expected "&#6a; &#x4g; &#-65; &#+65; &# 65; &#6.5;", got "&#6a; &#x4g; \uffbf A &# 65; &#6.5;"'
- cause: compiler
  reason: Braces may hold a comma expression.
  tests:
    - syntax-errors/attribute-value-comma.js: Wrongly accepted.
    - syntax-errors/child-comma.js: Wrongly accepted.
- cause: compiler
  reason: The operand of some spreads may be a comma expression.
  tests:
    - syntax-errors/spread-child-comma.js: Wrongly accepted.
- cause: compiler
  reason: "`>` and `}` in text only give a warning."
  tests:
    - syntax-errors/html-close-comment-in-text.js: Wrongly accepted.
    - syntax-errors/text-closing-brace.js: Wrongly accepted.
    - syntax-errors/text-greater-than.js: Wrongly accepted.
- cause: compiler
  reason: More than spaces and tabs is trimmed from text, such as a no-break space.
  tests:
    - text/form-feed-and-vertical-tab-are-content.js: 'Test262Error: Expected "\fx\u000b", got "x"'
    - text/line-of-no-break-space-is-a-child.js: 'Test262Error: Expected "\u00a0", got undefined'
    - text/no-break-space-is-content.js: 'Test262Error: Expected "\u00a0x\u00a0", got "x"'
    - text/unicode-space-is-content.js: 'Test262Error: Expected "\u3000\u2003x\ufeff", got "x"'
- cause: compiler
  reason: A file with JSX is strict code.
  tests:
    - generators/yield-as-identifier.js: 'Not compiled. SyntaxError: "yield" is a reserved word and cannot be used in strict mode'
    - tag/member-of-yield-in-arrow-function.js: 'Not compiled. SyntaxError: "yield" is a reserved word and cannot be used in strict mode'
    - tag/member-of-strict-reserved-word.js: 'Not compiled. SyntaxError: "package" is a reserved word and cannot be used in strict mode'
    - tag/member-of-yield-in-nested-function.js: 'Not compiled. SyntaxError: "yield" is a reserved word and cannot be used in strict mode'
    - tag/member-of-yield-outside-generator.js: 'Not compiled. SyntaxError: "yield" is a reserved word and cannot be used in strict mode'
    - tag/reference-in-with.js: "Not compiled. SyntaxError: With statements cannot be used in strict mode"
    - scripts/in-with.js: "Rejected even with its mistake repaired. Not compiled. SyntaxError: With statements cannot be used in strict mode"
- cause: compiler
  reason: "`await` is a keyword at the top level of every file, even of a script."
  tests:
    - async/await-as-identifier.js: 'Not compiled. SyntaxError: Cannot use "await" as an identifier here:'
    - not-jsx/after-await-as-identifier.js: 'Not compiled. SyntaxError: Cannot use "await" as an identifier here:'
    - tag/member-of-await-in-script.js: 'Not compiled. SyntaxError: Cannot use "await" as an identifier here:'
    - lookahead/not-jsx/after-await-as-name.js: 'Not compiled. SyntaxError: Cannot use "await" as an identifier here:'
    - lookahead/not-jsx/await-as-name-after-async-arrow.js: 'Not compiled. SyntaxError: Cannot use "await" as an identifier here:'
    - lookahead/not-jsx/await-as-name-in-nested-function.js: 'Not compiled. SyntaxError: Cannot use "await" as an identifier here:'
- cause: compiler
  reason: In the head of a `for` statement, braces cannot hold the `in` operator.
  tests:
    - syntax/braces-allow-in-operator.js: 'Not compiled. SyntaxError: Expected "}" but found "in"'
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
  reason: "`<` on the line after `yield` is read as a comparison."
  tests:
    - generators/yield-before-line-break.js: 'Not compiled. SyntaxError: Expected ";" but found "b"'
