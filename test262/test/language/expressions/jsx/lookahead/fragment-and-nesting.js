// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-goals
description: In parameters, patterns and for heads, text goes on after a child element and after braces
info: |
  Choice of the Goal Symbol

  No syntactic grammar context permits both the operator `<` and the start of a
  |PrimaryExpression|, so the tokens before a `<` decide which of the two it is.
features: [jsx]
---*/

var v;

assert.sameValue(((v = <>:)</>) => v.children)(), ":)");
[v = <>:)</>] = [];
assert.sameValue(v.children, ":)");
for (v = <>:)</>; ; ) break;
assert.sameValue(v.children, ":)");

assert.sameValue(((v = <p><b />{1 < 2}it's</p>) => v.children[2])(), "it's");
[v = <p><b />{1 < 2}it's</p>] = [];
assert.sameValue(v.children[2], "it's");
for (v = <p><b />{1 < 2}it's</p>; ; ) break;
assert.sameValue(v.children[2], "it's");

assert.sameValue(((v = <p a=<b>:)</b>>it's</p>) => v.a.children)(), ":)");
[v = <p a=<b>:)</b>>it's</p>] = [];
assert.sameValue(v.a.children, ":)");
for (v = <p a=<b>:)</b>>it's</p>; ; ) break;
assert.sameValue(v.a.children, ":)");
