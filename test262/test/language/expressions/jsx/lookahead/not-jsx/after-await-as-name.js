// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-existing-programs
description: In parameters, patterns and for heads, < is an operator after a variable named await
info: |
  Existing Programs Keep Their Meaning

  Each `<` token of the program is the operator of a |RelationalExpression|, as no other
  production had that token, so it follows a complete operand.
features: [jsx]
---*/

var v;
var two = 2;
var await = 1;

assert.sameValue(((v = await <two> 0) => v)(), true);
[v = await <two> 0] = [];
assert.sameValue(v, true);
for (v = await <two> 0; ; ) break;
assert.sameValue(v, true);

assert.sameValue(((v = await < 2) => v)(), true);
[v = await < 2] = [];
assert.sameValue(v, true);
for (v = await < 2; ; ) break;
assert.sameValue(v, true);
