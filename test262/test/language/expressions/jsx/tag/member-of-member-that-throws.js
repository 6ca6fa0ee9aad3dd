// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-jsxtagevaluation
description: An error in the middle of a member name ends the evaluation of the element
info: |
  JSXMemberExpression : JSXMemberExpression `.` JSXIdentifier

  1. Let _base_ be ? JSXTagEvaluation of the derived |JSXMemberExpression|.
  ...
features: [jsx]
---*/

var evaluated = false;
var ui = {
  get forms() {
    throw new Test262Error();
  },
};

assert.throws(Test262Error, function () {
  <ui.forms.Input a={evaluated = true} />;
});
assert.sameValue(evaluated, false);
