// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-early-errors
description: Names that are only canonically equivalent do not match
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

// Repair: replace "</café>" with "</café>"
$DONOTEVALUATE();

// The opening name ends in U+00E9, the closing name in U+0065 U+0301.
x = <café></café>;
