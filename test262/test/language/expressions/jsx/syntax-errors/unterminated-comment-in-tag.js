// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-grammar
description: A multi-line comment in a tag must be closed
info: |
  JSX Lexical Components

  JSXComment ::
    ...
    SingleLineComment

  A |JSXComment| is a comment, and is discarded as described in #sec-comments.
negative:
  phase: parse
  type: SyntaxError
features: [jsx]
---*/

// Repair: replace "comment" with "comment */"
$DONOTEVALUATE();

x = <a /* comment />;
