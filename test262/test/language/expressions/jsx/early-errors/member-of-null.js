// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-early-errors
description: A member name may not start with the literal null
info: |
  Static Semantics: Early Errors

  JSXMemberBase[Yield, Await] : JSXIdentifier

  It is a Syntax Error if the JSXNameString of |JSXIdentifier| is the StringValue of any
  |ReservedWord| except for `this`, `yield`, or `await`.
negative:
  phase: parse
  type: SyntaxError
features: [jsx]
---*/

// Repair: replace "null" with "Null"
$DONOTEVALUATE();

x = <null.x />;
