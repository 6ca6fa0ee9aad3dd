// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-asi-interesting-cases-in-statement-lists
description: An element on the line after break and its label starts a new statement
info: |
  Interesting Cases of Automatic Semicolon Insertion in Statement Lists

  The restricted productions apply as they do before any other expression.
features: [jsx]
---*/

var reached = false;

(function() {
  label: {
    break label
    <a b={reached = true} />;
  }
})();

assert.sameValue(reached, false);
