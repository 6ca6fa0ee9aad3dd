// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-early-errors
description: The closing name must be the opening name
info: |
  Static Semantics: Early Errors

  JSXElement : JSXOpeningElement JSXChildren? JSXClosingElement

  It is a Syntax Error if the JSXNameString of |JSXOpeningElement| is not the JSXNameString of
  |JSXClosingElement|.
negative:
  phase: parse
  type: SyntaxError
features: [jsx]
---*/

// Repair: replace "</b>" with "</a>"
$DONOTEVALUATE();

x = <a></b>;
