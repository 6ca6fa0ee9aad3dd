// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-goals
description: Text is not read as tokens in the parameters of an arrow function
info: |
  Choice of the Goal Symbol

  The |InputElementJSXChild| goal is used in all syntactic grammar contexts where a |JSXText| is
  permitted.
features: [jsx]
---*/

var v;

v = ((a = <p>it's</p>, ...rest) => a)();
assert.sameValue(v.children, "it's");

v = ((a = <p>:)</p>, ...rest) => a)();
assert.sameValue(v.children, ":)");

v = ((a = <p>http://x</p>, ...rest) => a)();
assert.sameValue(v.children, "http://x");

v = ((a = <p>a; ] `</p>, ...rest) => a)();
assert.sameValue(v.children, "a; ] `");
