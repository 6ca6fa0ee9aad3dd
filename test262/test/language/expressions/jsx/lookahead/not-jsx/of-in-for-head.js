// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-existing-programs
description: In a for head, < is an operator after a variable named of
info: |
  Existing Programs Keep Their Meaning

  Each `<` token of the program is the operator of a |RelationalExpression|, as no other
  production had that token, so it follows a complete operand.
features: [jsx]
---*/

var of = 0;
var two = 2;
var seen = [];

for (of < 2; of <two> 0; of++) seen.push(of);
assert.compareArray(seen, [0, 1]);

of = 1;
for (var v of of <two> 0 ? ["less"] : []) seen.push(v);
assert.compareArray(seen, [0, 1, "less"]);
