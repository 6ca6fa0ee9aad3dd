// Copyright (C) 2026 the Native JSX contributors. All rights reserved.
// This code is governed by the license found in the LICENSE file.

/*---
esid: sec-jsx-lexical-grammar
description: A backslash cannot escape the quotation mark of a value
info: |
  JSX Lexical Components

  JSXString ::
    `"` JSXDoubleStringCharacters? `"`
    `'` JSXSingleStringCharacters? `'`

  JSXDoubleStringCharacters ::
    JSXDoubleStringCharacter JSXDoubleStringCharacters?

  JSXDoubleStringCharacter ::
    SourceCharacter but not `"`
negative:
  phase: parse
  type: SyntaxError
features: [jsx]
---*/

// Repair: replace "\\\"" with "&quot;"
$DONOTEVALUATE();

x = <a b="c\"" />;
