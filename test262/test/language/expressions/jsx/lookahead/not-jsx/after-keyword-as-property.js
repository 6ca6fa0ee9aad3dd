// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-existing-programs
description: In parameters, patterns and for heads, < is an operator after a property named like a keyword
info: |
  Existing Programs Keep Their Meaning

  Each `<` token of the program is the operator of a |RelationalExpression|, as no other
  production had that token, so it follows a complete operand.
features: [jsx]
---*/

var v;
var two = 2;
var o = { default: 1, in: 1, typeof: 1, return: 1 };

assert.sameValue(((v = o.default <two> 0) => v)(), true);
[v = o.default <two> 0] = [];
assert.sameValue(v, true);
for (v = o.default <two> 0; ; ) break;
assert.sameValue(v, true);

assert.sameValue(((v = o.in < 2) => v)(), true);
[v = o.in < 2] = [];
assert.sameValue(v, true);
for (v = o.in < 2; ; ) break;
assert.sameValue(v, true);

assert.sameValue(((v = o. /* . */ typeof <two> 0) => v)(), true);
[v = o. /* . */ typeof <two> 0] = [];
assert.sameValue(v, true);
for (v = o. /* . */ typeof <two> 0; ; ) break;
assert.sameValue(v, true);

assert.sameValue(((v = o.return < 2) => v)(), true);
[v = o.return < 2] = [];
assert.sameValue(v, true);
for (v = o.return < 2; ; ) break;
assert.sameValue(v, true);
