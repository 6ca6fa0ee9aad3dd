// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-goals
description: Text is not read as tokens in the head of a for-of statement
info: |
  Choice of the Goal Symbol

  The |InputElementJSXChild| goal is used in all syntactic grammar contexts where a |JSXText| is
  permitted.
features: [jsx]
---*/

var v;

for ({ v = <p>it's</p> } of [{}]);
assert.sameValue(v.children, "it's");

for ({ v = <p>:)</p> } of [{}]);
assert.sameValue(v.children, ":)");

for ({ v = <p>http://x</p> } of [{}]);
assert.sameValue(v.children, "http://x");

for ({ v = <p>a; ] `</p> } of [{}]);
assert.sameValue(v.children, "a; ] `");
