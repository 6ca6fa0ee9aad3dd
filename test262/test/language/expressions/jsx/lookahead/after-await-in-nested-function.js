// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-goals
description: In parameters, patterns and for heads, < begins JSX after await in a nested async function
info: |
  Choice of the Goal Symbol

  No syntactic grammar context permits both the operator `<` and the start of a
  |PrimaryExpression|, so the tokens before a `<` decide which of the two it is.
flags: [async]
includes: [asyncHelpers.js]
features: [jsx, async-functions]
---*/

var v;
var promises = [];

promises.push(((f = async function () { return await <p>it's</p>; }) => f())());
[v = async () => await <p>:)</p>] = [];
promises.push(v());
for (v = { async m() { return await <p>http://x</p>; } }; ; ) break;
promises.push(v.m());

asyncTest(async function () {
  var elements = await Promise.all(promises);
  assert.compareArray(elements.map((element) => element.children), ["it's", ":)", "http://x"]);
});
