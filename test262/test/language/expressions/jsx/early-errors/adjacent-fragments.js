// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-early-errors
description: A fragment may not be followed by another
info: |
  Static Semantics: Early Errors

  RelationalExpression : RelationalExpression `<` ShiftExpression

  It is a Syntax Error if the last token of the derived |RelationalExpression| is the last token
  of a |JSXElement| or |JSXFragment|.
negative:
  phase: parse
  type: SyntaxError
features: [jsx]
---*/

// Repair: replace "</><>" with "</>, <>"
$DONOTEVALUATE();

x = <></><></>;
