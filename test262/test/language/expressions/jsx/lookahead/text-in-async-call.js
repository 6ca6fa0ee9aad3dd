// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-goals
description: Text is not read as tokens in the arguments of a function named async
info: |
  Choice of the Goal Symbol

  The |InputElementJSXChild| goal is used in all syntactic grammar contexts where a |JSXText| is
  permitted.
features: [jsx]
---*/

var v;
function async(a) {
  return a;
}

v = async(<p>it's</p>, ...[]);
assert.sameValue(v.children, "it's");

v = async(<p>:)</p>, ...[]);
assert.sameValue(v.children, ":)");

v = async(<p>http://x</p>, ...[]);
assert.sameValue(v.children, "http://x");

v = async(<p>a; ] `</p>, ...[]);
assert.sameValue(v.children, "a; ] `");
