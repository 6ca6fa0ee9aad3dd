// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-initializer
description: A name cannot be an expression in braces
info: |
  JSX Initializer

  JSXElementName[Yield, Await] :
    JSXIdentifier
    JSXNamespacedName
    JSXMemberExpression[?Yield, ?Await]

  JSXNamespacedName :
    JSXIdentifier `:` JSXIdentifier

  JSXMemberExpression[Yield, Await] :
    JSXMemberBase[?Yield, ?Await] `.` JSXIdentifier
    JSXMemberExpression[?Yield, ?Await] `.` JSXIdentifier

  JSXMemberBase[Yield, Await] :
    JSXIdentifier
negative:
  phase: parse
  type: SyntaxError
features: [jsx]
---*/

// Repair: replace "{A}" with "A"
$DONOTEVALUATE();

x = <{A} />;
