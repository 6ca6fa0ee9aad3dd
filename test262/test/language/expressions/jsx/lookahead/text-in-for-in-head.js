// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-goals
description: Text is not read as tokens in the head of a for-in statement
info: |
  Choice of the Goal Symbol

  The |InputElementJSXChild| goal is used in all syntactic grammar contexts where a |JSXText| is
  permitted.
features: [jsx]
---*/

var v;

for (v in <p>it's</p>) assert.sameValue(v, "children");
for (var [, a = <p>it's</p>] in { k: 0 }) v = a;
assert.sameValue(v.children, "it's");

for (v in <p>:)</p>) assert.sameValue(v, "children");
for (var [, a = <p>:)</p>] in { k: 0 }) v = a;
assert.sameValue(v.children, ":)");

for (v in <p>http://x</p>) assert.sameValue(v, "children");
for (var [, a = <p>http://x</p>] in { k: 0 }) v = a;
assert.sameValue(v.children, "http://x");

for (v in <p>a; ] `</p>) assert.sameValue(v, "children");
for (var [, a = <p>a; ] `</p>] in { k: 0 }) v = a;
assert.sameValue(v.children, "a; ] `");
