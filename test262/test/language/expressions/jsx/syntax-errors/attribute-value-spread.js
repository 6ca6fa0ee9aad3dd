// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-initializer
description: The braces of a value may not hold a spread
info: |
  JSX Initializer

  JSXAttributeValue[Yield, Await] :
    JSXString
    `{` AssignmentExpression[+In, ?Yield, ?Await] `}`
    JSXElement[?Yield, ?Await]
    JSXFragment[?Yield, ?Await]
negative:
  phase: parse
  type: SyntaxError
features: [jsx]
---*/

// Repair: replace "..." with ""
$DONOTEVALUATE();

x = <a b={...c} />;
