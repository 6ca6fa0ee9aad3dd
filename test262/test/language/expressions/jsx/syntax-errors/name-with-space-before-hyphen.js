// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-grammar
description: A name is one token, so white space may not stand around its hyphen
info: |
  JSX Lexical Components

  JSXIdentifier ::
    IdentifierStartChar
    JSXIdentifier IdentifierPartChar
    JSXIdentifier `-`
negative:
  phase: parse
  type: SyntaxError
features: [jsx]
---*/

// Repair: replace "a - b" with "a-b"
$DONOTEVALUATE();

x = <a - b />;
