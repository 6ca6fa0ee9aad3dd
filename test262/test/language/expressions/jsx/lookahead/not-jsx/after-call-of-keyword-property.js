// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-existing-programs
description: In parameters, patterns and for heads, < is an operator after a call of a method named if, while, for or with
info: |
  Existing Programs Keep Their Meaning

  Each `<` token of the program is the operator of a |RelationalExpression|, as no other
  production had that token, so it follows a complete operand.
features: [jsx]
---*/

var v;
var two = 2;
function one() {
  return 1;
}
var o = { if: one, while: one, for: one, with: one };

assert.sameValue(((v = o.if(0) <two> 0) => v)(), true);
[v = o.if(0) <two> 0] = [];
assert.sameValue(v, true);
for (v = o.if(0) <two> 0; ; ) break;
assert.sameValue(v, true);

assert.sameValue(((v = o.while(0) < 2) => v)(), true);
[v = o.while(0) < 2] = [];
assert.sameValue(v, true);
for (v = o.while(0) < 2; ; ) break;
assert.sameValue(v, true);

assert.sameValue(((v = o.for(0) <two> 0) => v)(), true);
[v = o.for(0) <two> 0] = [];
assert.sameValue(v, true);
for (v = o.for(0) <two> 0; ; ) break;
assert.sameValue(v, true);

assert.sameValue(((v = o.with(0) < 2) => v)(), true);
[v = o.with(0) < 2] = [];
assert.sameValue(v, true);
for (v = o.with(0) < 2; ; ) break;
assert.sameValue(v, true);
