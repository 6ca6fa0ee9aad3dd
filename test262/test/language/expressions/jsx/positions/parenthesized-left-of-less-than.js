// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-early-errors
description: An element in parentheses can be the left operand of <
info: |
  Static Semantics: Early Errors

  RelationalExpression : RelationalExpression `<` ShiftExpression

  It is a Syntax Error if the last token of the derived |RelationalExpression| is the last token
  of a |JSXElement| or |JSXFragment|.
features: [jsx]
---*/

assert.sameValue((<a valueOf={() => 1} />) < 2, true);
