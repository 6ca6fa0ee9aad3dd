// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-initializer
description: The name of an attribute cannot be a quoted string
info: |
  JSX Initializer

  JSXAttributes[Yield, Await] :
    JSXAttribute[?Yield, ?Await]
    JSXAttributes[?Yield, ?Await] JSXAttribute[?Yield, ?Await]

  JSXAttribute[Yield, Await] :
    JSXAttributeName
    JSXAttributeName `=` JSXAttributeValue[?Yield, ?Await]
    `{` `...` AssignmentExpression[+In, ?Yield, ?Await] `}`

  JSXAttributeName :
    JSXIdentifier
    JSXNamespacedName
negative:
  phase: parse
  type: SyntaxError
features: [jsx]
---*/

// Repair: replace "\"b\"" with "b"
$DONOTEVALUATE();

x = <a "b"="c" />;
