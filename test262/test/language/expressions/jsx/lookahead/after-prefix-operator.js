// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-goals
description: In parameters, patterns and for heads, < begins JSX after a prefix ++ or --
info: |
  Choice of the Goal Symbol

  No syntactic grammar context permits both the operator `<` and the start of a
  |PrimaryExpression|, so the tokens before a `<` decide which of the two it is.
features: [jsx]
---*/

var v;

assert.sameValue(((v = ++<p n={1}>:)</p>.n) => v)(), 2);
[v = ++<p n={1}>:)</p>.n] = [];
assert.sameValue(v, 2);
for (v = ++<p n={1}>:)</p>.n; ; ) break;
assert.sameValue(v, 2);

assert.sameValue(((v = --<p n={1}>it's</p>.n) => v)(), 0);
[v = --<p n={1}>it's</p>.n] = [];
assert.sameValue(v, 0);
for (v = --<p n={1}>it's</p>.n; ; ) break;
assert.sameValue(v, 0);
