// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-asi-interesting-cases-in-statement-lists
description: A semicolon is inserted between an import declaration and an element on the next line
info: |
  Interesting Cases of Automatic Semicolon Insertion in Statement Lists

  Where the first line cannot go on with the operator `<`, that token is an offending token and a
  semicolon is inserted before it.
flags: [module]
features: [jsx]
---*/

var evaluated = false;

import "./element-after-import-without-semicolon_FIXTURE.js"
<a b={evaluated = true} />;

assert.sameValue(evaluated, true);
