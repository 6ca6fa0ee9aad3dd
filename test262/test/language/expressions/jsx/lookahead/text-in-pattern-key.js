// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-goals
description: Text is not read as tokens in a computed key of a pattern
info: |
  Choice of the Goal Symbol

  The |InputElementJSXChild| goal is used in all syntactic grammar contexts where a |JSXText| is
  permitted.
features: [jsx]
---*/

var { [(<p>it's</p>).children]: v } = { "it's": 1 };
assert.sameValue(v, 1);

var { [(<p>:)</p>).children]: v } = { ":)": 1 };
assert.sameValue(v, 1);

var { [(<p>http://x</p>).children]: v } = { "http://x": 1 };
assert.sameValue(v, 1);

var { [(<p>a; ] `</p>).children]: v } = { "a; ] `": 1 };
assert.sameValue(v, 1);
