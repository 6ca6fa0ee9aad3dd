// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-resolvejsxname
description: An error in the search for the binding ends the evaluation of the element
info: |
  ResolveJSXName

  ...
  2. Let _reference_ be ? ResolveBinding(_name_).
  ...
flags: [noStrict]
features: [jsx, Proxy]
---*/

var evaluated = false;
var Tag = "outer";
var scope = new Proxy({}, {
  has(target, name) {
    if (name === "Tag") throw new Test262Error();
    return false;
  },
});

assert.throws(Test262Error, function () {
  with (scope) <Tag a={evaluated = true} />;
});
assert.sameValue(evaluated, false);
