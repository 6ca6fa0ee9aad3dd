// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-asi-interesting-cases-in-statement-lists
description: A semicolon is inserted before an element if < cannot continue the previous line
info: |
  Interesting Cases of Automatic Semicolon Insertion in Statement Lists

  Where the first line cannot go on with the operator `<`, that token is an offending token and a
  semicolon is inserted before it.
features: [jsx]
---*/

var evaluated = false;

(function() {
  let binding
  <a b={evaluated = true} />;

  assert.sameValue(binding, undefined);
  assert.sameValue(evaluated, true);
})();
