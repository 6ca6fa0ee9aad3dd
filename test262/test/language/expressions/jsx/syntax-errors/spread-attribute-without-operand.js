// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-initializer
description: A spread among attributes needs an operand
info: |
  JSX Initializer

  JSXAttribute[Yield, Await] :
    JSXAttributeName
    JSXAttributeName `=` JSXAttributeValue[?Yield, ?Await]
    `{` `...` AssignmentExpression[+In, ?Yield, ?Await] `}`
negative:
  phase: parse
  type: SyntaxError
features: [jsx]
---*/

// Repair: replace "..." with "...b"
$DONOTEVALUATE();

x = <a {...} />;
