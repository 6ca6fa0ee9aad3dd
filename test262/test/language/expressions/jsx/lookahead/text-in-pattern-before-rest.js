// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-goals
description: Text is not read as tokens in a pattern before its rest property
info: |
  Choice of the Goal Symbol

  The |InputElementJSXChild| goal is used in all syntactic grammar contexts where a |JSXText| is
  permitted.
features: [jsx, object-rest]
---*/

var { v = <p>it's</p>, ...rest } = { b: 1 };
assert.sameValue(v.children, "it's");
assert.sameValue(rest.b, 1);

var { v = <p>:)</p>, ...rest } = { b: 1 };
assert.sameValue(v.children, ":)");
assert.sameValue(rest.b, 1);

var { v = <p>http://x</p>, ...rest } = { b: 1 };
assert.sameValue(v.children, "http://x");
assert.sameValue(rest.b, 1);

var { v = <p>a; ] `</p>, ...rest } = { b: 1 };
assert.sameValue(v.children, "a; ] `");
assert.sameValue(rest.b, 1);
