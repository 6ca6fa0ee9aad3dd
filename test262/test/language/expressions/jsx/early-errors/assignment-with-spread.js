// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-static-semantics-assignmenttargettype
description: An element with a reference as its tag and a spread is not an assignment target
info: |
  Static Semantics: AssignmentTargetType

  PrimaryExpression :
    JSXElement
    JSXFragment

  1. Return ~invalid~.
negative:
  phase: parse
  type: SyntaxError
features: [jsx]
---*/

// Repair: replace " = x" with " == x"
$DONOTEVALUATE();

x = <Tag {...props} /> = x;
