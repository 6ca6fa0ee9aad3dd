// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-goals
description: A single-line comment may stand between an operand and its closing brace
info: |
  Choice of the Goal Symbol

  In all other contexts an ordinary goal is used
features: [jsx]
---*/

var element = <a b={1 // comment
}>{2 // comment
}</a>;

assert.sameValue(element.b, 1);
assert.sameValue(element.children, 2);
