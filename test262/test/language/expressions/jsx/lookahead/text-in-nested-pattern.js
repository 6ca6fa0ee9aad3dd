// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-goals
description: Text is not read as tokens in a pattern within a pattern
info: |
  Choice of the Goal Symbol

  The |InputElementJSXChild| goal is used in all syntactic grammar contexts where a |JSXText| is
  permitted.
features: [jsx]
---*/

var { a: [{ v = <p>it's</p> }] } = { a: [{}] };
assert.sameValue(v.children, "it's");

var { a: [{ v = <p>:)</p> }] } = { a: [{}] };
assert.sameValue(v.children, ":)");

var { a: [{ v = <p>http://x</p> }] } = { a: [{}] };
assert.sameValue(v.children, "http://x");

var { a: [{ v = <p>a; ] `</p> }] } = { a: [{}] };
assert.sameValue(v.children, "a; ] `");
