// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-goals
description: Text is not read as tokens in the parameters of a method
info: |
  Choice of the Goal Symbol

  The |InputElementJSXChild| goal is used in all syntactic grammar contexts where a |JSXText| is
  permitted.
features: [jsx]
---*/

var v;

v = { m(a = <p>it's</p>) { return a; } }.m();
assert.sameValue(v.children, "it's");

v = { m(a = <p>:)</p>) { return a; } }.m();
assert.sameValue(v.children, ":)");

v = { m(a = <p>http://x</p>) { return a; } }.m();
assert.sameValue(v.children, "http://x");

v = { m(a = <p>a; ] `</p>) { return a; } }.m();
assert.sameValue(v.children, "a; ] `");
