// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-primary-expression
description: An element can start a statement after the brace that ends a block or a declaration
info: |
  Primary Expression

  PrimaryExpression[Yield, Await] :
    ...
    JSXElement[?Yield, ?Await]
    JSXFragment[?Yield, ?Await]
    ...
features: [jsx, class]
---*/

var log = [];

(function() {
  {} <a b={log.push("block")} />;
  function f() {} <a b={log.push("function")} />;
  class C {} <a b={log.push("class")} />;
})();

assert.compareArray(log, ["block", "function", "class"]);
