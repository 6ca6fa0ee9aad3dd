// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-primary-expression
description: An element can start a statement of a function
info: |
  Primary Expression

  PrimaryExpression[Yield, Await] :
    ...
    JSXElement[?Yield, ?Await]
    JSXFragment[?Yield, ?Await]
    ...
features: [jsx]
---*/

var log = [];

(function() {
  <a b={log.push("first")} c="" />;
  <>{log.push("second")}</>;
})();

assert.compareArray(log, ["first", "second"]);
