// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-static-semantics-assignmenttargettype
description: An element is not the operand of a postfix decrement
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

// Repair: replace "--" with "- 1"
$DONOTEVALUATE();

x = <a />--;
