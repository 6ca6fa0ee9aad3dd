// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-automatic-semicolon-insertion
description: No semicolon is inserted before an element on the same line
info: |
  Automatic Semicolon Insertion

  The rules do not change, and there is no new restricted production.
negative:
  phase: parse
  type: SyntaxError
features: [jsx]
---*/

// Repair: replace "let x" with "let x;"
$DONOTEVALUATE();

function f() {
  let x <a />;
}
