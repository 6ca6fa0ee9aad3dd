// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-static-semantics-assignmenttargettype
description: An element is not the target of a logical assignment
info: |
  Static Semantics: AssignmentTargetType

  PrimaryExpression :
    JSXElement
    JSXFragment

  1. Return ~invalid~.
negative:
  phase: parse
  type: SyntaxError
features: [jsx, logical-assignment-operators]
---*/

// Repair: replace "||=" with "||"
$DONOTEVALUATE();

x = <a /> ||= x;
