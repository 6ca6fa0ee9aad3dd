// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-goals
description: In parameters, patterns and for heads, < begins a nested function's statement after a block or a declaration
info: |
  Choice of the Goal Symbol

  No syntactic grammar context permits both the operator `<` and the start of a
  |PrimaryExpression|, so the tokens before a `<` decide which of the two it is.
features: [jsx]
---*/

var v;
var seen;

assert.sameValue(((v = () => { {} <p>{(seen = 1)}it's</p>; }) => (v(), seen))(), 1);
[v = () => { {} <p>{(seen = 1)}it's</p>; }] = [];
assert.sameValue((v(), seen), 1);
for (v = () => { {} <p>{(seen = 1)}it's</p>; }; ; ) break;
assert.sameValue((v(), seen), 1);

assert.sameValue(((v = () => { function f() {} <p>{(seen = 2)}:)</p>; }) => (v(), seen))(), 2);
[v = () => { function f() {} <p>{(seen = 2)}:)</p>; }] = [];
assert.sameValue((v(), seen), 2);
for (v = () => { function f() {} <p>{(seen = 2)}:)</p>; }; ; ) break;
assert.sameValue((v(), seen), 2);

assert.sameValue(((v = () => { class C {} <p>{(seen = 3)}http://x</p>; }) => (v(), seen))(), 3);
[v = () => { class C {} <p>{(seen = 3)}http://x</p>; }] = [];
assert.sameValue((v(), seen), 3);
for (v = () => { class C {} <p>{(seen = 3)}http://x</p>; }; ; ) break;
assert.sameValue((v(), seen), 3);
