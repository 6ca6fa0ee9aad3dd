// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-asi-interesting-cases-in-statement-lists
description: An element on the line after an arrow function's block starts a new statement
info: |
  Interesting Cases of Automatic Semicolon Insertion in Statement Lists

  Where the first line cannot go on with the operator `<`, that token is an offending token and a
  semicolon is inserted before it.
features: [jsx]
---*/

var evaluated = false;

(function() {
  var arrow = () => {}
  <a b={evaluated = true} />;

  assert.sameValue(typeof arrow, "function");
  assert.sameValue(evaluated, true);
})();
