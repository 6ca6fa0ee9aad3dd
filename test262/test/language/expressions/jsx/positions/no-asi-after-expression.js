// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-asi-interesting-cases-in-statement-lists
description: No semicolon is inserted before an element if < can continue the previous line
info: |
  Interesting Cases of Automatic Semicolon Insertion in Statement Lists

  Without a semicolon, its `<` is read as the less-than operator.
negative:
  phase: parse
  type: SyntaxError
features: [jsx]
---*/

// Repair: replace "x = 1" with "x = 1;"
$DONOTEVALUATE();

function f() {
  x = 1
  <a />;
}
