// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-statement-early-errors
description: In a script, the body of with cannot begin with an element
info: |
  Static Semantics: Early Errors

  ExpressionStatement : Expression `;`

  It is a Syntax Error if the first token of |Expression| is the first token of a |JSXElement| or
  |JSXFragment|, and the source text matched by this production is global code that is not eval code.
negative:
  phase: parse
  type: SyntaxError
flags: [noStrict]
features: [jsx]
---*/

// Repair: replace "<a />" with "(<a />)"
$DONOTEVALUATE();

with (x) <a />;
