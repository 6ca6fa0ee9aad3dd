// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-goals
description: Brackets in JSX followed by => or = make neither parameters nor a pattern
info: |
  Choice of the Goal Symbol

  The |InputElementJSXChild| goal is used in all syntactic grammar contexts where a |JSXText| is
  permitted.
features: [jsx]
---*/

var v = (<p>) = </p>);
assert.sameValue(v.children, ") = ");

v = [<p>] = </p>];
assert.sameValue(v[0].children, "] = ");

v = (<p a="\" b=") => " />);
assert.sameValue(v.b, ") => ");
