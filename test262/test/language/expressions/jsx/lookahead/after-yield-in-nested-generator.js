// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-goals
description: In parameters, patterns and for heads, < begins JSX after yield in a nested generator
info: |
  Choice of the Goal Symbol

  No syntactic grammar context permits both the operator `<` and the start of a
  |PrimaryExpression|, so the tokens before a `<` decide which of the two it is.
features: [jsx, generators]
---*/

var v;

assert.sameValue(((v = function* () { yield <p>it's</p>; }) => v().next().value.children)(), "it's");
[v = function* () { yield <p>it's</p>; }] = [];
assert.sameValue(v().next().value.children, "it's");
for (v = function* () { yield <p>it's</p>; }; ; ) break;
assert.sameValue(v().next().value.children, "it's");

({ v = { *m() { yield <p>:)</p>; } }.m } = {});
assert.sameValue(v().next().value.children, ":)");
[v = { *m() { yield <p>:)</p>; } }.m] = [];
assert.sameValue(v().next().value.children, ":)");
for (v = { *m() { yield <p>:)</p>; } }.m; ; ) break;
assert.sameValue(v().next().value.children, ":)");
