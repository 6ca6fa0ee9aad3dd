// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-initializer
description: A number is not a value without braces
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

// Repair: replace "1" with "{1}"
$DONOTEVALUATE();

x = <a b=1 />;
