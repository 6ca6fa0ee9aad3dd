// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-goals
description: A semicolon in text does not make a for-of head a head with semicolons
info: |
  Choice of the Goal Symbol

  The |InputElementJSXChild| goal is used in all syntactic grammar contexts where a |JSXText| is
  permitted.
features: [jsx, generators, Symbol.iterator]
---*/

var iterable = {
  *[Symbol.iterator]() {
    yield* this.children;
  },
};
var seen = [];

for (var v of <p {...iterable}>a;b;</p>) seen.push(v);

assert.compareArray(seen, ["a", ";", "b", ";"]);
