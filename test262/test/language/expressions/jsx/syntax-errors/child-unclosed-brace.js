// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-initializer
description: An opening brace in text needs its closing brace
info: |
  JSX Initializer

  JSXChildren[Yield, Await] :
    JSXChild[?Yield, ?Await]
    JSXChildren[?Yield, ?Await] JSXChild[?Yield, ?Await]

  JSXChild[Yield, Await] :
    JSXText
    JSXElement[?Yield, ?Await]
    JSXFragment[?Yield, ?Await]
    `{` `}`
    `{` AssignmentExpression[+In, ?Yield, ?Await] `}`
    `{` SpreadElement[?Yield, ?Await] `}`
negative:
  phase: parse
  type: SyntaxError
features: [jsx]
---*/

// Repair: replace "{1" with "{1}"
$DONOTEVALUATE();

x = <a>{1</a>;
