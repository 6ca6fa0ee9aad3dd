// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-html-like-comments
description: Inside a tag --> starts no comment after a comment that spans lines
info: |
  HTML-like Comments

  These extensions do not apply to the goal symbols |InputElementJSXTag| and
  |InputElementJSXChild|, neither of which derives |Comment| or |MultiLineComment|.

  `<!--` and `-->` therefore start a comment only where an ordinary goal is in use, which in a
  |Script| includes the inside of JSX braces.
negative:
  phase: parse
  type: SyntaxError
features: [jsx]
---*/

// Repair: replace "-->" with "//"
$DONOTEVALUATE();

x = <a /*
*/ --> comment
/>;
