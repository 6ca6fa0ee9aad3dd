// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-goals
description: Text is not read as tokens in parentheses before a later arrow
info: |
  Choice of the Goal Symbol

  The |InputElementJSXChild| goal is used in all syntactic grammar contexts where a |JSXText| is
  permitted.
features: [jsx]
---*/

var v;

v = [(<p>it's</p>), () => {}][0];
assert.sameValue(v.children, "it's");

v = [(<p>:)</p>), () => {}][0];
assert.sameValue(v.children, ":)");

v = [(<p>http://x</p>), () => {}][0];
assert.sameValue(v.children, "http://x");

v = [(<p>a; ] `</p>), () => {}][0];
assert.sameValue(v.children, "a; ] `");
