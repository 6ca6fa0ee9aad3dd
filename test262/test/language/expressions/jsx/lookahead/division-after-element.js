// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-goals
description: In parameters, patterns and for heads, / after an element is division
info: |
  Choice of the Goal Symbol

  No syntactic grammar context permits both the operator `<` and the start of a
  |PrimaryExpression|, so the tokens before a `<` decide which of the two it is.
features: [jsx]
---*/

var v;

assert.sameValue(((v = <p /> / 2 + "/)") => v)(), "NaN/)");
[v = <p /> / 2 + "/)"] = [];
assert.sameValue(v, "NaN/)");
for (v = <p /> / 2 + "/)"; ; ) break;
assert.sameValue(v, "NaN/)");

assert.sameValue(((v = <p></p> / 2 + "/)") => v)(), "NaN/)");
[v = <p></p> / 2 + "/)"] = [];
assert.sameValue(v, "NaN/)");
for (v = <p></p> / 2 + "/)"; ; ) break;
assert.sameValue(v, "NaN/)");
