// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-statement-early-errors
description: A statement of a script can hold an element after its first token
info: |
  Static Semantics: Early Errors

  ExpressionStatement : Expression `;`

  It is a Syntax Error if the first token of |Expression| is the first token of a |JSXElement| or
  |JSXFragment|, and the source text matched by this production is global code that is not eval code.
features: [jsx]
---*/

var log = [];
var x;

x =
<a b={log.push("assignment")} />;
0, <a b={log.push("comma")} />;
!<a b={log.push("unary")} />;
[<a b={log.push("array")} />];

assert.compareArray(log, ["assignment", "comma", "unary", "array"]);
