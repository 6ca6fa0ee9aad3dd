// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-goals
description: In parameters, patterns and for heads, < begins JSX after an operator that is a keyword
info: |
  Choice of the Goal Symbol

  No syntactic grammar context permits both the operator `<` and the start of a
  |PrimaryExpression|, so the tokens before a `<` decide which of the two it is.
features: [jsx]
---*/

var v;

assert.sameValue(((v = typeof <p>:)</p>) => v)(), "object");
[v = typeof <p>:)</p>] = [];
assert.sameValue(v, "object");
for (v = typeof <p>:)</p>; ; ) break;
assert.sameValue(v, "object");

assert.sameValue(((v = void <p>it's</p>) => v)(), undefined);
[v = void <p>it's</p>] = [];
assert.sameValue(v, undefined);
for (v = void <p>it's</p>; ; ) break;
assert.sameValue(v, undefined);

assert.sameValue(((v = ["children" in <p>:)</p>][0]) => v)(), true);
[v = ["children" in <p>:)</p>][0]] = [];
assert.sameValue(v, true);
for (v = ["children" in <p>:)</p>][0]; ; ) break;
assert.sameValue(v, true);
