// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-goals
description: After an operand in braces --> is two operators, which end no tag
info: |
  Choice of the Goal Symbol

  In all other contexts an ordinary goal is used
features: [jsx]
---*/

var count = 1;
var element = <a b={count-->0} />;

assert.sameValue(element.b, true);
assert.sameValue(count, 0);
