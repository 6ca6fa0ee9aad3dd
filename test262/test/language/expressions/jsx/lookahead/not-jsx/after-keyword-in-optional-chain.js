// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-existing-programs
description: In parameters, patterns and for heads, < is an operator after ?. and a keyword
info: |
  Existing Programs Keep Their Meaning

  Each `<` token of the program is the operator of a |RelationalExpression|, as no other
  production had that token, so it follows a complete operand.
features: [jsx, optional-chaining]
---*/

var v;
var two = 2;
var o = { new: 1, void: 1 };

assert.sameValue(((v = o?.new <two> 0) => v)(), true);
[v = o?.new <two> 0] = [];
assert.sameValue(v, true);
for (v = o?.new <two> 0; ; ) break;
assert.sameValue(v, true);

assert.sameValue(((v = o?.void < 2) => v)(), true);
[v = o?.void < 2] = [];
assert.sameValue(v, true);
for (v = o?.void < 2; ; ) break;
assert.sameValue(v, true);
