// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-html-like-comments
description: In a script <!-- starts a comment even where an element could start
info: |
  HTML-like Comments

  These extensions do not apply to the goal symbols |InputElementJSXTag| and
  |InputElementJSXChild|, neither of which derives |Comment| or |MultiLineComment|.

  `<!--` and `-->` therefore start a comment only where an ordinary goal is in use, which in a
  |Script| includes the inside of JSX braces.
features: [jsx]
---*/

var value = <!-- <a />
  1;

assert.sameValue(value, 1);
