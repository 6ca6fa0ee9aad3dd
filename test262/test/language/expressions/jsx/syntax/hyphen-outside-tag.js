// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-goals
description: After an element a hyphen between names is a subtraction again
info: |
  Choice of the Goal Symbol

  In all other contexts an ordinary goal is used
features: [jsx]
---*/

var a = 5;
var b = 3;

var values = [<a-b />, a-b];

assert.sameValue(values[1], 2);
