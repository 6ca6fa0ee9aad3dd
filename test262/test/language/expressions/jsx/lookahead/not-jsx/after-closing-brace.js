// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-existing-programs
description: In parameters, patterns and for heads, < is an operator after an object, a function or a class
info: |
  Existing Programs Keep Their Meaning

  Each `<` token of the program is the operator of a |RelationalExpression|, as no other
  production had that token, so it follows a complete operand.
features: [jsx]
---*/

var v;
var z = "z";

assert.sameValue(((v = {} <z> 0) => v)(), true);
[v = {} <z> 0] = [];
assert.sameValue(v, true);
for (v = {} <z> 0; ; ) break;
assert.sameValue(v, true);

assert.sameValue(((v = function () {} <z> 0) => v)(), true);
[v = function () {} <z> 0] = [];
assert.sameValue(v, true);
for (v = function () {} <z> 0; ; ) break;
assert.sameValue(v, true);

assert.sameValue(((v = class {} <z> 0) => v)(), true);
[v = class {} <z> 0] = [];
assert.sameValue(v, true);
for (v = class {} <z> 0; ; ) break;
assert.sameValue(v, true);
