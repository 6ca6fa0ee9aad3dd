// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-initializer
description: A fragment needs a closing tag
info: |
  JSX Initializer

  JSXFragment[Yield, Await] :
    `<` `>` JSXChildren[?Yield, ?Await]? `<` `/` `>`
negative:
  phase: parse
  type: SyntaxError
features: [jsx]
---*/

// Repair: replace "<>x" with "<>x</>"
$DONOTEVALUATE();

x = <>x;
