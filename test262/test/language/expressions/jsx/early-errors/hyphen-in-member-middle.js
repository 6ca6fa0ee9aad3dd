// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-early-errors
description: A middle part of a member name may not hold a hyphen
info: |
  Static Semantics: Early Errors

  JSXMemberExpression :
    JSXMemberBase `.` JSXIdentifier
    JSXMemberExpression `.` JSXIdentifier

  JSXMemberBase :
    JSXIdentifier

  It is a Syntax Error if the JSXNameString of |JSXIdentifier| contains the code unit 0x002D
  (HYPHEN-MINUS).
negative:
  phase: parse
  type: SyntaxError
features: [jsx]
---*/

// Repair: replace "b-c" with "b_c"
$DONOTEVALUATE();

x = <a.b-c.d />;
