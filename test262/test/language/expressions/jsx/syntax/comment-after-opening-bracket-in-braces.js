// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-goals
description: In braces < and a comment start an element, not the closing tag of the element around them
info: |
  Choice of the Goal Symbol

  The longest input element is still the one taken, so `/*` and `//` in a tag start comments, even
  straight after `<`.
features: [jsx]
---*/

var TAG = Symbol.for("jsx");
var element = <a b={<// comment
  i />}>{true && </* comment */u />}</a>;

assert.sameValue(element.b[TAG], "i");
assert.sameValue(element.children[TAG], "u");
