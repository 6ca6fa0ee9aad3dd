// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-statement-early-errors
description: A script that eval code starts is no eval code, and none of it runs
info: |
  Static Semantics: Early Errors

  ExpressionStatement : Expression `;`

  It is a Syntax Error if the first token of |Expression| is the first token of a |JSXElement| or
  |JSXFragment|, and the source text matched by this production is global code that is not eval code.
features: [jsx]
---*/

var log = [];

eval("(<a />); $262.evalScript('(<a b={log.push(1)} />);')");
assert.throws(SyntaxError, function() {
  eval("$262.evalScript('log.push(2); <a />;')");
});

assert.compareArray(log, [1]);
