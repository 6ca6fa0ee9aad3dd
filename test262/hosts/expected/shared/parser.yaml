# What fails under every parser.
- cause: compiler
  reason: Any part of a member name may hold a hyphen.
  tests:
    - early-errors/hyphen-in-member-middle.js: Wrongly accepted.
    - early-errors/hyphen-in-member-object.js: Wrongly accepted.
    - early-errors/hyphen-in-member-property.js: Wrongly accepted.
- cause: compiler
  reason: The first part of a member name is not checked as a reference, so it may be a reserved word, or `arguments` in a class field.
  tests:
    - early-errors/member-import-meta.js: Wrongly accepted.
    - early-errors/member-new-target.js: Wrongly accepted.
    - early-errors/member-of-arguments-in-arrow-in-field.js: Wrongly accepted.
    - early-errors/member-of-arguments-in-field.js: Wrongly accepted.
    - early-errors/member-of-arguments-in-static-block.js: Wrongly accepted.
    - early-errors/member-of-await-in-async-arrow-parameters.js: Wrongly accepted.
    - early-errors/member-of-await-in-async-function.js: Wrongly accepted.
    - early-errors/member-of-await-in-child.js: Wrongly accepted.
    - early-errors/member-of-await-in-module.js: Wrongly accepted.
    - early-errors/member-of-await-in-static-block.js: Wrongly accepted.
    - early-errors/member-of-enum.js: Wrongly accepted.
    - early-errors/member-of-keyword.js: Wrongly accepted.
    - early-errors/member-of-let-in-class.js: Wrongly accepted.
    - early-errors/member-of-null.js: Wrongly accepted.
    - early-errors/member-of-strict-reserved-word.js: Wrongly accepted.
    - early-errors/member-of-super.js: Wrongly accepted.
    - early-errors/member-of-yield-in-attribute.js: Wrongly accepted.
    - early-errors/member-of-yield-in-generator.js: Wrongly accepted.
    - early-errors/member-of-yield-in-strict-mode.js: Wrongly accepted.
