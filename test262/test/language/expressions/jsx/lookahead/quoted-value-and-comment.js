// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-goals
description: In parameters, patterns and for heads, a tag's quoted values and comments are read by its own goal
info: |
  Choice of the Goal Symbol

  No syntactic grammar context permits both the operator `<` and the start of a
  |PrimaryExpression|, so the tokens before a `<` decide which of the two it is.
features: [jsx]
---*/

var v;

assert.sameValue(((v = <p a="\" />) => v.a)(), "\\");
[v = <p a="\" />] = [];
assert.sameValue(v.a, "\\");
for (v = <p a="\" />; ; ) break;
assert.sameValue(v.a, "\\");

assert.sameValue(((v = <p a='
)' />) => v.a)(), "\n)");
[v = <p a='
)' />] = [];
assert.sameValue(v.a, "\n)");
for (v = <p a='
)' />; ; ) break;
assert.sameValue(v.a, "\n)");

assert.sameValue(((v = </* ) */p a // '
/>) => v.a)(), true);
[v = </* ) */p a // '
/>] = [];
assert.sameValue(v.a, true);
for (v = </* ) */p a // '
/>; ; ) break;
assert.sameValue(v.a, true);
