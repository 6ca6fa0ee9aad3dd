// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-jsxattributeevaluation
description: A spread uses the internal methods that CopyDataProperties uses, in its order
info: |
  Runtime Semantics: JSXAttributeEvaluation

  JSXAttribute : `{` `...` AssignmentExpression `}`

  1. Let _sourceRef_ be ? Evaluation of |AssignmentExpression|.
  2. Let _source_ be ? GetValue(_sourceRef_).
  3. Perform ? CopyDataProperties(_element_, _source_, « »).
  4. Return ~unused~.
features: [jsx, Proxy]
---*/

var log = [];
var source = new Proxy({ b: 1 }, new Proxy({}, {
  get: function(handler, trap) {
    log.push(trap);
  },
}));

var element = <a {...source} />;

assert.compareArray(log, ["ownKeys", "getOwnPropertyDescriptor", "get"]);
