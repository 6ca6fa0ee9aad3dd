// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-primary-expression
description: An element can follow case, and start a statement after its colon
info: |
  Primary Expression

  PrimaryExpression[Yield, Await] :
    ...
    JSXElement[?Yield, ?Await]
    JSXFragment[?Yield, ?Await]
    ...
features: [jsx]
---*/

var evaluated = false;

(function() {
  switch (0) {
    case <a />: throw new Test262Error("an element equals no number");
    default: <a b={evaluated = true} />;
  }
})();

assert.sameValue(evaluated, true);
