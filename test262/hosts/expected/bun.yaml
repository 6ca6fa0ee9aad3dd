- include: shared/automatic-runtime.yaml
- cause: calls
  reason: The output names the runtime's function, so it does not run outside its file, and a `with` statement sees the lookup.
  tests:
    - source-text/function-runs-alone.js: "ReferenceError: jsx_w77yafs4 is not defined"
    - symbol/shadowed-by-with.js: 'Test262Error: Expected [], got ["jsx_w77yafs4"]'
- cause: compiler
  reason: "`await` is a keyword at the top level of a script that is strict code."
  tests:
    - async/await-as-identifier.js:
        strict: "Not compiled. SyntaxError: refused with status 1"
    - not-jsx/after-await-as-identifier.js:
        strict: "Not compiled. SyntaxError: refused with status 1"
    - tag/member-of-await-in-script.js:
        strict: "Not compiled. SyntaxError: refused with status 1"
    - lookahead/not-jsx/after-await-as-name.js:
        strict: "Not compiled. SyntaxError: refused with status 1"
    - lookahead/not-jsx/await-as-name-after-async-arrow.js:
        strict: "Not compiled. SyntaxError: refused with status 1"
    - lookahead/not-jsx/await-as-name-in-nested-function.js:
        strict: "Not compiled. SyntaxError: refused with status 1"
- cause: compiler
  reason: A character reference beyond U+10FFFF is rejected.
  tests:
    - character-references/beyond-largest-code-point.js: "Not compiled. SyntaxError: refused with status 1"
    - character-references/number-does-not-wrap.js: "Not compiled. SyntaxError: refused with status 1"
- cause: compiler
  reason: The number of a character reference may have a sign or separators.
  tests:
    - character-references/numeric-separator.js: 'Test262Error: Expected "&#6_5; &#x4_1;", got "A A"'
    - character-references/wrong-digits.js: "Not compiled. SyntaxError: refused with status 1"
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
    - early-errors/followed-by-less-than-after-comment.js: Wrongly accepted.
    - early-errors/followed-by-less-than-in-operand.js: Wrongly accepted.
    - early-errors/followed-by-less-than.js: Wrongly accepted.
    - early-errors/fragment-followed-by-less-than.js: Wrongly accepted.
- cause: compiler
  reason: A member name may start with `await` in the parameters of an async arrow function.
  tests:
    - early-errors/member-of-await-in-async-arrow-parameters.js: Wrongly accepted.
- cause: compiler
  reason: An attribute may be a name in braces, as in `<a {b} />`.
  tests:
    - syntax-errors/attribute-shorthand.js: Wrongly accepted.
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
  reason: Text may hold `>` and `}`.
  tests:
    - syntax-errors/html-close-comment-in-text.js: Wrongly accepted.
    - syntax-errors/text-closing-brace.js: Wrongly accepted.
    - syntax-errors/text-greater-than.js: Wrongly accepted.
- cause: compiler
  reason: In the head of a `for` statement, braces cannot hold the `in` operator.
  tests:
    - syntax/braces-allow-in-operator.js: "Not compiled. SyntaxError: refused with status 1"
- cause: compiler
  reason: More than spaces and tabs is trimmed from text, such as a no-break space.
  tests:
    - text/form-feed-and-vertical-tab-are-content.js: 'Test262Error: Expected "\fx\u000b", got "x"'
    - text/line-of-no-break-space-is-a-child.js: 'Test262Error: Expected "\u00a0", got undefined'
    - text/no-break-space-is-content.js: 'Test262Error: Expected "\u00a0x\u00a0", got "x"'
    - text/unicode-space-is-content.js: 'Test262Error: Expected "\u3000\u2003x\ufeff", got "x"'
