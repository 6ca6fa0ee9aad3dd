// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-jsxnamestring
description: The last part of a closing member name must match
info: |
  Static Semantics: JSXNameString

  JSXMemberExpression : JSXMemberExpression `.` JSXIdentifier

  1. Let _base_ be the JSXNameString of the derived |JSXMemberExpression|.
  2. Let _name_ be the JSXNameString of |JSXIdentifier|.
  3. Return the string-concatenation of _base_, *"."*, and _name_.
negative:
  phase: parse
  type: SyntaxError
features: [jsx]
---*/

// Repair: replace "</a.b.d>" with "</a.b.c>"
$DONOTEVALUATE();

x = <a.b.c></a.b.d>;
