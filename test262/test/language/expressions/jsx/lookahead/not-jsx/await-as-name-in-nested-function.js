// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-existing-programs
description: In parameters, patterns and for heads, < is an operator after the name await in a function within an async one
info: |
  Existing Programs Keep Their Meaning

  Each `<` token of the program is the operator of a |RelationalExpression|, as no other
  production had that token, so it follows a complete operand.
flags: [async]
includes: [asyncHelpers.js]
features: [jsx, async-functions]
---*/

var v;
var two = 2;
var await = 1;

asyncTest(async function () {
  assert.sameValue(((v = function () { return await < 2; }) => v())(), true);
  [v = function () { return await < 2; }] = [];
  assert.sameValue(v(), true);
  for (v = function () { return await < 2; }; ; ) break;
  assert.sameValue(v(), true);

  assert.sameValue(((v = { m() { return await <two> 0; } }.m) => v())(), true);
  [v = { m() { return await <two> 0; } }.m] = [];
  assert.sameValue(v(), true);
  for (v = { m() { return await <two> 0; } }.m; ; ) break;
  assert.sameValue(v(), true);

  assert.sameValue(((v = function (a = await <two> 0) { return a; }) => v())(), true);
  [v = function (a = await <two> 0) { return a; }] = [];
  assert.sameValue(v(), true);
  for (v = function (a = await <two> 0) { return a; }; ; ) break;
  assert.sameValue(v(), true);
});
