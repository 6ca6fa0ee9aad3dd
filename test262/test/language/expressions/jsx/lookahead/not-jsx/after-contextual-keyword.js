// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-existing-programs
description: In parameters, patterns and for heads, < is an operator after a variable named of, async, get or as
info: |
  Existing Programs Keep Their Meaning

  Each `<` token of the program is the operator of a |RelationalExpression|, as no other
  production had that token, so it follows a complete operand.
features: [jsx]
---*/

var v;
var two = 2;
var of = 1;
var async = 1;
var get = 1;
var as = 1;

assert.sameValue(((v = of <two> 0) => v)(), true);
[v = of <two> 0] = [];
assert.sameValue(v, true);
for (v = of <two> 0; ; ) break;
assert.sameValue(v, true);

assert.sameValue(((v = async < 2) => v)(), true);
[v = async < 2] = [];
assert.sameValue(v, true);
for (v = async < 2; ; ) break;
assert.sameValue(v, true);

assert.sameValue(((v = get <two> 0) => v)(), true);
[v = get <two> 0] = [];
assert.sameValue(v, true);
for (v = get <two> 0; ; ) break;
assert.sameValue(v, true);

assert.sameValue(((v = as < 2) => v)(), true);
[v = as < 2] = [];
assert.sameValue(v, true);
for (v = as < 2; ; ) break;
assert.sameValue(v, true);
