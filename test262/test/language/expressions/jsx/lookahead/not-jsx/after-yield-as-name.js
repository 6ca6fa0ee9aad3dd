// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-existing-programs
description: In parameters, patterns and for heads, < is an operator after a variable named yield
info: |
  Existing Programs Keep Their Meaning

  Each `<` token of the program is the operator of a |RelationalExpression|, as no other
  production had that token, so it follows a complete operand.
flags: [noStrict]
features: [jsx]
---*/

var v;
var two = 2;
var yield = 1;

assert.sameValue(((v = yield <two> 0) => v)(), true);
[v = yield <two> 0] = [];
assert.sameValue(v, true);
for (v = yield <two> 0; ; ) break;
assert.sameValue(v, true);

assert.sameValue(((v = yield < 2) => v)(), true);
[v = yield < 2] = [];
assert.sameValue(v, true);
for (v = yield < 2; ; ) break;
assert.sameValue(v, true);
