// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-goals
description: Text is not read as tokens in the head of a for statement with semicolons
info: |
  Choice of the Goal Symbol

  The |InputElementJSXChild| goal is used in all syntactic grammar contexts where a |JSXText| is
  permitted.
features: [jsx]
---*/

var v;

for (let a = <p>it's</p>, { b = 1 } = {}; ; ) { v = a; break; }
assert.sameValue(v.children, "it's");

for (let a = <p>:)</p>, { b = 1 } = {}; ; ) { v = a; break; }
assert.sameValue(v.children, ":)");

for (let a = <p>http://x</p>, { b = 1 } = {}; ; ) { v = a; break; }
assert.sameValue(v.children, "http://x");

for (let a = <p>a; ] `</p>, { b = 1 } = {}; ; ) { v = a; break; }
assert.sameValue(v.children, "a; ] `");
