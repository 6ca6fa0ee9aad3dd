- cause: engine
  reason: QuickJS copies nothing from a string in an object spread, as in `{ ..."ab" }`.
  tests:
    - spread-attributes/primitive.js: 'Test262Error: Expected ["0", "1"], got []'
- cause: engine
  reason: QuickJS closes an iterator whose `next` throws in an array spread, as in `[...iterable]`.
  tests:
    - spread-children/next-throws.js: 'Test262Error: Expected [], got ["return"]'
