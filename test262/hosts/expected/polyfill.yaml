- include: shared/source-transform.yaml
- cause: transform
  reason: Output that imports nothing must get the symbol from `Symbol.for`, which a program can replace. A runtime that is imported reads it before the program does.
  tests:
    - symbol/replaced-symbol-for.js:
        - "Symbol.for is not called"
        - "Test262Error: Symbol.for is not called"
