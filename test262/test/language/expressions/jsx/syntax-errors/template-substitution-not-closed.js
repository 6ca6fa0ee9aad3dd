// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-goals
description: The brace of a child does not close the substitution of a template around the element
info: |
  Choice of the Goal Symbol

  The `}` that closes a pair of JSX braces is read with an ordinary goal.
negative:
  phase: parse
  type: SyntaxError
features: [jsx]
---*/

// Repair: replace ")`" with "}`"
$DONOTEVALUATE();

`${<a>{1}</a>)`;
