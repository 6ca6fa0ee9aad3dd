// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-initializer
description: The operands of an element in strict mode code are strict mode code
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
flags: [onlyStrict]
features: [jsx]
---*/

// Repair: replace "delete x" with "delete x.y"
$DONOTEVALUATE();

x = <a>{delete x}</a>;
