// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-early-errors
description: The names must match in an element that is the value of an attribute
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

// Repair: replace "</d>" with "</c>"
$DONOTEVALUATE();

x = <a b={<c></d>} />;
