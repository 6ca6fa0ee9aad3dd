// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-goals
description: In patterns and for heads, < begins JSX after await and yield of the function around them
info: |
  Choice of the Goal Symbol

  No syntactic grammar context permits both the operator `<` and the start of a
  |PrimaryExpression|, so the tokens before a `<` decide which of the two it is.
flags: [async]
includes: [asyncHelpers.js]
features: [jsx, async-iteration]
---*/

async function* generate() {
  var v;
  [v = await <p>it's</p>] = [];
  ({ v = yield <p>{v.children}:)</p> } = {});
  for (v = yield <p>http://x</p>; ; ) break;
}

asyncTest(async function () {
  var iterator = generate();
  assert.compareArray((await iterator.next()).value.children, ["it's", ":)"]);
  assert.sameValue((await iterator.next()).value.children, "http://x");
});
