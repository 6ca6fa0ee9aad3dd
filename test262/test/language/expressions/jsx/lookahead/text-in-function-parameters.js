// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-goals
description: Text is not read as tokens in parameters before a default value
info: |
  Choice of the Goal Symbol

  The |InputElementJSXChild| goal is used in all syntactic grammar contexts where a |JSXText| is
  permitted.
features: [jsx]
---*/

var v;

v = (function ({ [(v = <p>it's</p>, 0)]: a }, b = () => v) { var v; return b(); })({});
assert.sameValue(v.children, "it's");

v = (function ({ [(v = <p>:)</p>, 0)]: a }, b = () => v) { var v; return b(); })({});
assert.sameValue(v.children, ":)");

v = (function ({ [(v = <p>http://x</p>, 0)]: a }, b = () => v) { var v; return b(); })({});
assert.sameValue(v.children, "http://x");

v = (function ({ [(v = <p>a; ] `</p>, 0)]: a }, b = () => v) { var v; return b(); })({});
assert.sameValue(v.children, "a; ] `");
