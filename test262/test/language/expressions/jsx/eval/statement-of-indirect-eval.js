// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-statement-early-errors
description: A statement of indirect eval code can begin with an element
info: |
  Static Semantics: Early Errors

  ExpressionStatement : Expression `;`

  It is a Syntax Error if the first token of |Expression| is the first token of a |JSXElement| or
  |JSXFragment|, and the source text matched by this production is global code that is not eval code.
features: [jsx]
---*/

assert.sameValue((0, eval)("<a b={1} />").b, 1);
assert.sameValue((0, eval)("'use strict'; { <>{2}</> }").children, 2);
