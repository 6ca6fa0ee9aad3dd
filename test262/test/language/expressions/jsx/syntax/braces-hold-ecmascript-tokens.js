// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-goals
description: Inside braces the tokens are those of ECMAScript again
info: |
  Choice of the Goal Symbol

  In all other contexts an ordinary goal is used
features: [jsx]
---*/

var x = 5;
var y = 3;

var element = <a b={x-y} c={x>>1}>{x>y}{x<y}</a>;

assert.sameValue(element.b, 2);
assert.sameValue(element.c, 2);
assert.compareArray(element.children, [true, false]);
