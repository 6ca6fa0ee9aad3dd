// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-early-errors
description: A comment and a line break do not separate an element from a following <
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

// Repair: replace "<a></a>" with "(<a></a>)"
$DONOTEVALUATE();

<a></a> // comment
  < 1;
