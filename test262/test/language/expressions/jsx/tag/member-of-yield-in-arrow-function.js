// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-early-errors
description: In the body of an arrow function inside a generator a member name can start with yield again
info: |
  Static Semantics: Early Errors

  JSXMemberBase[Yield, Await] : JSXIdentifier

  It is a Syntax Error if this production has a [Yield] parameter and the JSXNameString of
  |JSXIdentifier| is *"yield"*.
flags: [noStrict]
features: [jsx, generators]
---*/

var TAG = Symbol.for("jsx");
var yield = { Tag: 7 };
function* g() {
  return () => <yield.Tag />;
}

assert.sameValue(g().next().value()[TAG], 7);
