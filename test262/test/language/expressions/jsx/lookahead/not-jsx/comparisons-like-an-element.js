// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-existing-programs
description: In parameters, patterns and for heads, < is an operator even where the text after it would be a whole element
info: |
  Existing Programs Keep Their Meaning

  Each `<` token of the program is the operator of a |RelationalExpression|, as no other
  production had that token, so it follows a complete operand.
features: [jsx]
---*/

var v;
var a = 1;
var b = 2;
var o = { in: 1 };

// Each is ((left < a) > b) < /a>[)]/.
assert.sameValue(((v = o.in <a>b</a>[)]/) => v)(), false);
[v = o.in <a>b</a>[)]/] = [];
assert.sameValue(v, false);
for (v = o.in <a>b</a>[)]/; ; ) break;
assert.sameValue(v, false);

assert.sameValue(((v = (a) <a>b</a>[)]/) => v)(), false);
[v = (a) <a>b</a>[)]/] = [];
assert.sameValue(v, false);
for (v = (a) <a>b</a>[)]/; ; ) break;
assert.sameValue(v, false);

assert.sameValue(((v = {} <a>b</a>[)]/) => v)(), false);
[v = {} <a>b</a>[)]/] = [];
assert.sameValue(v, false);
for (v = {} <a>b</a>[)]/; ; ) break;
assert.sameValue(v, false);
