// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-grammar
description: The name of an attribute may not hold a Unicode escape sequence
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

// Repair: replace "\\u0063" with "c"
$DONOTEVALUATE();

x = <a b\u0063="" />;
