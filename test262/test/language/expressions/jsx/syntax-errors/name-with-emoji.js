// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-grammar
description: A name may not hold an astral code point that is no identifier character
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

// Repair: replace "😀" with ""
$DONOTEVALUATE();

x = <a😀 />;
