// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-unchanged-operations
description: An element is not the rest property of an arrow function's parameter
info: |
  Operations That Need No New Case

  No pattern and no parameter list derives JSX other than within an expression, so JSX covers
  none of them.
negative:
  phase: parse
  type: SyntaxError
features: [jsx, object-rest]
---*/

// Repair: replace " => 1" with ""
$DONOTEVALUATE();

({ ...<a /> }) => 1;
