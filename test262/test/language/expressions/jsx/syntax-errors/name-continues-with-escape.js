// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-grammar
description: A name may not continue with a Unicode escape sequence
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

// Repair: replace "\\u{62}" with "b"
$DONOTEVALUATE();

x = <a\u{62} />;
