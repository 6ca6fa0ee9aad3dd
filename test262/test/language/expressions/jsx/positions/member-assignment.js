// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-primary-expression
description: A property of an element is an assignment target
info: |
  Primary Expression

  PrimaryExpression[Yield, Await] :
    ...
    JSXElement[?Yield, ?Await]
    JSXFragment[?Yield, ?Await]
    ...
features: [jsx]
---*/

var received;
var setter = { set b(value) { received = value; } };

(function() {
  <a c={setter} />.c.b = 1;
})();

assert.sameValue(received, 1);
